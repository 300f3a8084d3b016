<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-11-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="dara">https://dara.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:dara.example.org:1001</identifier><datestamp>2025-02-14T12:04:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Leseentwicklung in der Sekundarstufe (LESA) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Reading Development in Secondary School (LESA) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lesa-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lesa.1</doiProposal>
      <publicationDate><date>2019-04-02</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 8352 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LESA study examines how reading fluency and text comprehension develop after the move to secondary school.</p>
            <p>The 2018 data cover 8352 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schülerinnen und Schüler der Jahrgangstufen 5 bis 9 an allgemeinbildenden Schulen</sampled></universe>
        <universe><language>en</language><sampled>Pupils in years 5 to 9 at general schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-100</awardNumber><awardTitle><language>de</language><title>Leseentwicklung in der Sekundarstufe</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1002</identifier><datestamp>2025-01-27T15:07:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Leseentwicklung in der Sekundarstufe (LESA) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Reading Development in Secondary School (LESA) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lesa-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lesa.2</doiProposal>
      <publicationDate><date>2020-09-14</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 2871 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LESA study examines how reading fluency and text comprehension develop after the move to secondary school.</p>
            <p>The 2019 data cover 2871 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schülerinnen und Schüler der Jahrgangsstufen 5 bis 9 an allgemeinbildenden Schulen</sampled></universe>
        <universe><language>en</language><sampled>Pupils in years 5 to 9 at general schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-100</awardNumber><awardTitle><language>de</language><title>Leseentwicklung in der Sekundarstufe</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1003</identifier><datestamp>2025-01-19T15:25:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Leseentwicklung in der Sekundarstufe (LESA) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Reading Development in Secondary School (LESA) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lesa-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lesa.3</doiProposal>
      <publicationDate><date>2021-11-21</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 8661 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LESA study examines how reading fluency and text comprehension develop after the move to secondary school.</p>
            <p>The 2020 data cover 8661 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schülerinnen und Schüler der Jahrgangsstufen 5 bis 9 an allgemeinbildenden Schulen</sampled></universe>
        <universe><language>en</language><sampled>Pupils in years 5 to 9 at general schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-100</awardNumber><awardTitle><language>de</language><title>Leseentwicklung in der Sekundarstufe</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1004</identifier><datestamp>2025-03-10T12:09:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Leseentwicklung in der Sekundarstufe (LESA) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Reading Development in Secondary School (LESA) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lesa-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lesa.4</doiProposal>
      <publicationDate><date>2022-01-18</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 1306 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LESA study examines how reading fluency and text comprehension develop after the move to secondary school.</p>
            <p>The 2021 data cover 1306 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schülerinnen und Schüler der Jahrgangsstufen 5 bis 9 an allgemeinbildenden Schulen</sampled></universe>
        <universe><language>en</language><sampled>Pupils in years 5 to 9 at general schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-100</awardNumber><awardTitle><language>de</language><title>Leseentwicklung in der Sekundarstufe</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1005</identifier><datestamp>2025-09-27T16:11:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Leseentwicklung in der Sekundarstufe (LESA) – Erhebung 2022</titleName></title>
        <title><language>en</language><titleName>Reading Development in Secondary School (LESA) – 2022 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lesa-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lesa.5</doiProposal>
      <publicationDate><date>2023-10-10</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 5329 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LESA study examines how reading fluency and text comprehension develop after the move to secondary school.</p>
            <p>The 2022 data cover 5329 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schülerinnen und Schüler der Jahrgangsstufen 5 bis 9 an allgemeinbildenden Schulen</sampled></universe>
        <universe><language>en</language><sampled>Pupils in years 5 to 9 at general schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-100</awardNumber><awardTitle><language>de</language><title>Leseentwicklung in der Sekundarstufe</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1006</identifier><datestamp>2025-04-03T15:19:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2014</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2014 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Merle</firstName><lastName>Grünhagen</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Feldkötter</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Kilian</firstName>
            <lastName>Brandhoff</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mathwege-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mathwege.1</doiProposal>
      <publicationDate><date>2015-03-23</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>mathematics teaching</keyword><keyword>primary school</keyword><keyword>dyscalculia</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MathWege untersucht, welche Rechenstrategien Kinder erwerben und wie der Unterricht sie dabei unterstützt.</p>
            <p>Die Erhebung des Jahres 2014 umfasst 3355 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MathWege study examines which arithmetic strategies children acquire and how lessons support them.</p>
            <p>The 2014 data cover 3355 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder der Jahrgangsstufen 1 bis 4 und ihre Eltern</sampled></universe>
        <universe><language>en</language><sampled>Children in years 1 to 4 and their parents</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2014-03</monthyear></startDate><endDate><monthyear>2014-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-101</awardNumber><awardTitle><language>de</language><title>Mathematische Lernwege in der Grundschule</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1007</identifier><datestamp>2025-08-10T15:04:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Merle</firstName><lastName>Grünhagen</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Feldkötter</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Kilian</firstName>
            <lastName>Brandhoff</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mathwege-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mathwege.2</doiProposal>
      <publicationDate><date>2016-06-24</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>mathematics teaching</keyword><keyword>primary school</keyword><keyword>dyscalculia</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MathWege untersucht, welche Rechenstrategien Kinder erwerben und wie der Unterricht sie dabei unterstützt.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 5202 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MathWege study examines which arithmetic strategies children acquire and how lessons support them.</p>
            <p>The 2015 data cover 5202 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder der Jahrgangsstufen 1 bis 4 und ihre Eltern</sampled></universe>
        <universe><language>en</language><sampled>Children in years 1 to 4 and their parents</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-101</awardNumber><awardTitle><language>de</language><title>Mathematische Lernwege in der Grundschule</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1008</identifier><datestamp>2025-06-05T13:26:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Merle</firstName><lastName>Grünhagen</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Feldkötter</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Kilian</firstName>
            <lastName>Brandhoff</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mathwege-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mathwege.3</doiProposal>
      <publicationDate><date>2017-07-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>mathematics teaching</keyword><keyword>primary school</keyword><keyword>dyscalculia</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MathWege untersucht, welche Rechenstrategien Kinder erwerben und wie der Unterricht sie dabei unterstützt.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 1867 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MathWege study examines which arithmetic strategies children acquire and how lessons support them.</p>
            <p>The 2016 data cover 1867 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder der Jahrgangsstufen 1 bis 4 und ihre Eltern</sampled></universe>
        <universe><language>en</language><sampled>Children in years 1 to 4 and their parents</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-101</awardNumber><awardTitle><language>de</language><title>Mathematische Lernwege in der Grundschule</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1009</identifier><datestamp>2025-09-19T18:56:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Merle</firstName><lastName>Grünhagen</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Feldkötter</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Kilian</firstName>
            <lastName>Brandhoff</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mathwege-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mathwege.4</doiProposal>
      <publicationDate><date>2018-02-25</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>mathematics teaching</keyword><keyword>primary school</keyword><keyword>dyscalculia</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MathWege untersucht, welche Rechenstrategien Kinder erwerben und wie der Unterricht sie dabei unterstützt.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1221 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MathWege study examines which arithmetic strategies children acquire and how lessons support them.</p>
            <p>The 2017 data cover 1221 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder der Jahrgangsstufen 1 bis 4 und ihre Eltern</sampled></universe>
        <universe><language>en</language><sampled>Children in years 1 to 4 and their parents</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-101</awardNumber><awardTitle><language>de</language><title>Mathematische Lernwege in der Grundschule</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1010</identifier><datestamp>2025-06-20T13:37:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Merle</firstName><lastName>Grünhagen</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Feldkötter</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Kilian</firstName>
            <lastName>Brandhoff</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mathwege-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mathwege.5</doiProposal>
      <publicationDate><date>2019-06-23</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>mathematics teaching</keyword><keyword>primary school</keyword><keyword>dyscalculia</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MathWege untersucht, welche Rechenstrategien Kinder erwerben und wie der Unterricht sie dabei unterstützt.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 7603 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MathWege study examines which arithmetic strategies children acquire and how lessons support them.</p>
            <p>The 2018 data cover 7603 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder der Jahrgangsstufen 1 bis 4 und ihre Eltern</sampled></universe>
        <universe><language>en</language><sampled>Children in years 1 to 4 and their parents</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-101</awardNumber><awardTitle><language>de</language><title>Mathematische Lernwege in der Grundschule</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten.</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1011</identifier><datestamp>2025-07-22T11:01:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.ganztag.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Qualität und Wirkung von Ganztagsangeboten (GanzTag) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Quality and Effects of All-Day Schooling (GanzTag) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/ganztag-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.ganztag.1</doiProposal>
      <publicationDate><date>2021-08-10</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Ganztagsschule</keyword><keyword>Bildungsungleichheit</keyword><keyword>Kooperation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>all-day school</keyword><keyword>educational inequality</keyword><keyword>cooperation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GanzTag untersucht, unter welchen Bedingungen Ganztagsangebote soziale Ungleichheit verringern.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 5634 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GanzTag study examines under which conditions all-day programmes reduce social inequality.</p>
            <p>The 2020 data cover 5634 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Ganztagsschulen der Primar- und Sekundarstufe I</sampled></universe>
        <universe><language>en</language><sampled>All-day primary and lower secondary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-102</awardNumber><awardTitle><language>de</language><title>Qualität und Wirkung von Ganztagsangeboten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Schulleitung; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1012</identifier><datestamp>2025-02-16T06:13:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.ganztag.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Qualität und Wirkung von Ganztagsangeboten (GanzTag) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Quality and Effects of All-Day Schooling (GanzTag) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/ganztag-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.ganztag.2</doiProposal>
      <publicationDate><date>2022-06-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Ganztagsschule</keyword><keyword>Bildungsungleichheit</keyword><keyword>Kooperation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>all-day school</keyword><keyword>educational inequality</keyword><keyword>cooperation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GanzTag untersucht, unter welchen Bedingungen Ganztagsangebote soziale Ungleichheit verringern.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 8605 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GanzTag study examines under which conditions all-day programmes reduce social inequality.</p>
            <p>The 2021 data cover 8605 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Ganztagsschulen der Primar- und Sekundarstufe I</sampled></universe>
        <universe><language>en</language><sampled>All-day primary and lower secondary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-102</awardNumber><awardTitle><language>de</language><title>Qualität und Wirkung von Ganztagsangeboten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Schulleitung; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1013</identifier><datestamp>2025-04-13T12:58:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.ganztag.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Qualität und Wirkung von Ganztagsangeboten (GanzTag) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Quality and Effects of All-Day Schooling (GanzTag) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/ganztag-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.ganztag.3</doiProposal>
      <publicationDate><date>2023-03-24</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Ganztagsschule</keyword><keyword>Bildungsungleichheit</keyword><keyword>Kooperation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>all-day school</keyword><keyword>educational inequality</keyword><keyword>cooperation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GanzTag untersucht, unter welchen Bedingungen Ganztagsangebote soziale Ungleichheit verringern.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 7193 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GanzTag study examines under which conditions all-day programmes reduce social inequality.</p>
            <p>The 2022 data cover 7193 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Ganztagsschulen der Primar- und Sekundarstufe I</sampled></universe>
        <universe><language>en</language><sampled>All-day primary and lower secondary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-102</awardNumber><awardTitle><language>de</language><title>Qualität und Wirkung von Ganztagsangeboten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Schulleiter</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1014</identifier><datestamp>2025-08-13T14:17:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.ganztag.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Qualität und Wirkung von Ganztagsangeboten (GanzTag) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Quality and Effects of All-Day Schooling (GanzTag) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/ganztag-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.ganztag.4</doiProposal>
      <publicationDate><date>2024-02-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Ganztagsschule</keyword><keyword>Bildungsungleichheit</keyword><keyword>Kooperation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>all-day school</keyword><keyword>educational inequality</keyword><keyword>cooperation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GanzTag untersucht, unter welchen Bedingungen Ganztagsangebote soziale Ungleichheit verringern.</p>
            <p>Die Erhebung des Jahres 2023 umfasst 8038 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GanzTag study examines under which conditions all-day programmes reduce social inequality.</p>
            <p>The 2023 data cover 8038 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Ganztagsschulen der Primar- und Sekundarstufe I</sampled></universe>
        <universe><language>en</language><sampled>All-day primary and lower secondary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2023-03</monthyear></startDate><endDate><monthyear>2023-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-102</awardNumber><awardTitle><language>de</language><title>Qualität und Wirkung von Ganztagsangeboten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Schulleitung; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1015</identifier><datestamp>2025-09-09T17:26:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.ganztag.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Qualität und Wirkung von Ganztagsangeboten (GanzTag) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Quality and Effects of All-Day Schooling (GanzTag) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/ganztag-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.ganztag.5</doiProposal>
      <publicationDate><date>2025-07-28</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Ganztagsschule</keyword><keyword>Bildungsungleichheit</keyword><keyword>Kooperation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>all-day school</keyword><keyword>educational inequality</keyword><keyword>cooperation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GanzTag untersucht, unter welchen Bedingungen Ganztagsangebote soziale Ungleichheit verringern.</p>
            <p>Die Erhebung des Jahres 2024 umfasst 8136 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GanzTag study examines under which conditions all-day programmes reduce social inequality.</p>
            <p>The 2024 data cover 8136 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Ganztagsschulen der Primar- und Sekundarstufe I</sampled></universe>
        <universe><language>en</language><sampled>All-day primary and lower secondary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2024-03</monthyear></startDate><endDate><monthyear>2024-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-102</awardNumber><awardTitle><language>de</language><title>Qualität und Wirkung von Ganztagsangeboten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Schulleitung; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1016</identifier><datestamp>2025-06-20T15:20:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.digiklasse.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Digitale Medien im Fachunterricht (DigiKlasse) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Digital Media in Subject Teaching (DigiKlasse) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Deniz</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/digiklasse-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.digiklasse.1</doiProposal>
      <publicationDate><date>2019-07-18</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Digitalisierung</keyword><keyword>Medienkompetenz</keyword><keyword>Unterrichtsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>digitalisation</keyword><keyword>media literacy</keyword><keyword>teaching quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DigiKlasse untersucht, wie Lehrkräfte Tablets und Lernplattformen einsetzen und was sie daran hindert.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 933 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DigiKlasse study examines how teachers use tablets and learning platforms, and what holds them back.</p>
            <p>The 2018 data cover 933 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte der Sekundarstufe I mit ihren achten Klassen</sampled></universe>
        <universe><language>en</language><sampled>Lower secondary teachers with their year 8 classes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-103</awardNumber><awardTitle><language>de</language><title>Digitale Medien im Fachunterricht</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1017</identifier><datestamp>2025-09-20T16:43:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.digiklasse.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Digitale Medien im Fachunterricht (DigiKlasse) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Digital Media in Subject Teaching (DigiKlasse) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Deniz</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/digiklasse-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.digiklasse.2</doiProposal>
      <publicationDate><date>2020-12-28</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Digitalisierung</keyword><keyword>Medienkompetenz</keyword><keyword>Unterrichtsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>digitalisation</keyword><keyword>media literacy</keyword><keyword>teaching quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DigiKlasse untersucht, wie Lehrkräfte Tablets und Lernplattformen einsetzen und was sie daran hindert.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 8707 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DigiKlasse study examines how teachers use tablets and learning platforms, and what holds them back.</p>
            <p>The 2019 data cover 8707 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte der Sekundarstufe I mit ihren achten Klassen</sampled></universe>
        <universe><language>en</language><sampled>Lower secondary teachers with their year 8 classes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-103</awardNumber><awardTitle><language>de</language><title>Digitale Medien im Fachunterricht</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1018</identifier><datestamp>2025-09-13T12:25:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.digiklasse.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Digitale Medien im Fachunterricht (DigiKlasse) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Digital Media in Subject Teaching (DigiKlasse) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Deniz</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/digiklasse-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.digiklasse.3</doiProposal>
      <publicationDate><date>2021-08-28</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Digitalisierung</keyword><keyword>Medienkompetenz</keyword><keyword>Unterrichtsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>digitalisation</keyword><keyword>media literacy</keyword><keyword>teaching quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DigiKlasse untersucht, wie Lehrkräfte Tablets und Lernplattformen einsetzen und was sie daran hindert.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 6960 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DigiKlasse study examines how teachers use tablets and learning platforms, and what holds them back.</p>
            <p>The 2020 data cover 6960 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte der Sekundarstufe I mit ihren achten Klassen</sampled></universe>
        <universe><language>en</language><sampled>Lower secondary teachers with their year 8 classes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-103</awardNumber><awardTitle><language>de</language><title>Digitale Medien im Fachunterricht</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1019</identifier><datestamp>2025-07-02T09:04:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.digiklasse.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Digitale Medien im Fachunterricht (DigiKlasse) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Digital Media in Subject Teaching (DigiKlasse) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Deniz</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/digiklasse-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.digiklasse.4</doiProposal>
      <publicationDate><date>2022-08-21</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Digitalisierung</keyword><keyword>Medienkompetenz</keyword><keyword>Unterrichtsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>digitalisation</keyword><keyword>media literacy</keyword><keyword>teaching quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DigiKlasse untersucht, wie Lehrkräfte Tablets und Lernplattformen einsetzen und was sie daran hindert.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 4128 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DigiKlasse study examines how teachers use tablets and learning platforms, and what holds them back.</p>
            <p>The 2021 data cover 4128 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-103</awardNumber><awardTitle><language>de</language><title>Digitale Medien im Fachunterricht</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1020</identifier><datestamp>2025-02-11T15:03:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.digiklasse.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Digitale Medien im Fachunterricht (DigiKlasse) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Digital Media in Subject Teaching (DigiKlasse) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Deniz</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/digiklasse-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.digiklasse.5</doiProposal>
      <publicationDate><date>2023-08-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Digitalisierung</keyword><keyword>Medienkompetenz</keyword><keyword>Unterrichtsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>digitalisation</keyword><keyword>media literacy</keyword><keyword>teaching quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DigiKlasse untersucht, wie Lehrkräfte Tablets und Lernplattformen einsetzen und was sie daran hindert.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 8966 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DigiKlasse study examines how teachers use tablets and learning platforms, and what holds them back.</p>
            <p>The 2022 data cover 8966 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte der Sekundarstufe I mit ihren achten Klassen</sampled></universe>
        <universe><language>en</language><sampled>Lower secondary teachers with their year 8 classes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-103</awardNumber><awardTitle><language>de</language><title>Digitale Medien im Fachunterricht</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1021</identifier><datestamp>2025-06-20T11:30:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Inklusion im Schulalltag (InkluS) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Inclusion in Everyday School Life (InkluS) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/inklus-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.inklus.1</doiProposal>
      <publicationDate><date>2015-11-09</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Inklusion</keyword><keyword>Sonderpädagogik</keyword><keyword>soziale Teilhabe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>inclusion</keyword><keyword>special education</keyword><keyword>social participation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie InkluS untersucht, wie Kinder mit und ohne Förderbedarf am Unterricht und am Klassenleben teilhaben.</p>
            <p>Die Erhebung des Jahres 2014 umfasst 3982 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The InkluS study examines how children with and without special needs take part in lessons and class life.</p>
            <p>The 2014 data cover 3982 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassen mit gemeinsamem Unterricht an Grund- und Gesamtschulen</sampled></universe>
        <universe><language>en</language><sampled>Inclusive classes at primary and comprehensive schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2014-03</monthyear></startDate><endDate><monthyear>2014-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-104</awardNumber><awardTitle><language>de</language><title>Inklusion im Schulalltag</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1022</identifier><datestamp>2025-08-16T10:05:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Inklusion im Schulalltag (InkluS) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Inclusion in Everyday School Life (InkluS) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/inklus-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.inklus.2</doiProposal>
      <publicationDate><date>2016-08-15</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Inklusion</keyword><keyword>Sonderpädagogik</keyword><keyword>soziale Teilhabe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>inclusion</keyword><keyword>special education</keyword><keyword>social participation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie InkluS untersucht, wie Kinder mit und ohne Förderbedarf am Unterricht und am Klassenleben teilhaben.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 1906 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The InkluS study examines how children with and without special needs take part in lessons and class life.</p>
            <p>The 2015 data cover 1906 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassen mit gemeinsamem Unterricht an Grund- und Gesamtschulen</sampled></universe>
        <universe><language>en</language><sampled>Inclusive classes at primary and comprehensive schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-104</awardNumber><awardTitle><language>de</language><title>Inklusion im Schulalltag</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1023</identifier><datestamp>2025-05-16T17:10:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Inklusion im Schulalltag (InkluS) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Inclusion in Everyday School Life (InkluS) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/inklus-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.inklus.3</doiProposal>
      <publicationDate><date>2017-12-11</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Inklusion</keyword><keyword>Sonderpädagogik</keyword><keyword>soziale Teilhabe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>inclusion</keyword><keyword>special education</keyword><keyword>social participation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie InkluS untersucht, wie Kinder mit und ohne Förderbedarf am Unterricht und am Klassenleben teilhaben.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 2080 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The InkluS study examines how children with and without special needs take part in lessons and class life.</p>
            <p>The 2016 data cover 2080 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassen mit gemeinsamem Unterricht an Grund- und Gesamtschulen</sampled></universe>
        <universe><language>en</language><sampled>Inclusive classes at primary and comprehensive schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-104</awardNumber><awardTitle><language>de</language><title>Inklusion im Schulalltag</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1024</identifier><datestamp>2025-06-05T17:34:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Inklusion im Schulalltag (InkluS) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Inclusion in Everyday School Life (InkluS) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/inklus-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.inklus.4</doiProposal>
      <publicationDate><date>2018-04-17</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Inklusion</keyword><keyword>Sonderpädagogik</keyword><keyword>soziale Teilhabe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>inclusion</keyword><keyword>special education</keyword><keyword>social participation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie InkluS untersucht, wie Kinder mit und ohne Förderbedarf am Unterricht und am Klassenleben teilhaben.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 5129 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The InkluS study examines how children with and without special needs take part in lessons and class life.</p>
            <p>The 2017 data cover 5129 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassen mit gemeinsamem Unterricht an Grund- und Gesamtschulen</sampled></universe>
        <universe><language>en</language><sampled>Inclusive classes at primary and comprehensive schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-104</awardNumber><awardTitle><language>de</language><title>Inklusion im Schulalltag</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1025</identifier><datestamp>2025-02-23T10:33:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Inklusion im Schulalltag (InkluS) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Inclusion in Everyday School Life (InkluS) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/inklus-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.inklus.5</doiProposal>
      <publicationDate><date>2019-09-10</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Inklusion</keyword><keyword>Sonderpädagogik</keyword><keyword>soziale Teilhabe</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>inclusion</keyword><keyword>special education</keyword><keyword>social participation</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie InkluS untersucht, wie Kinder mit und ohne Förderbedarf am Unterricht und am Klassenleben teilhaben.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 8388 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The InkluS study examines how children with and without special needs take part in lessons and class life.</p>
            <p>The 2018 data cover 8388 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassen mit gemeinsamem Unterricht an Grund- und Gesamtschulen</sampled></universe>
        <universe><language>en</language><sampled>Inclusive classes at primary and comprehensive schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-104</awardNumber><awardTitle><language>de</language><title>Inklusion im Schulalltag</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1026</identifier><datestamp>2025-04-07T14:31:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Übergänge nach der vierten Klasse (ÜberGang) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Transitions after Year Four (ÜberGang) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Deniz</firstName>
            <lastName>Lindwedel</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/uebergang-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.uebergang.1</doiProposal>
      <publicationDate><date>2019-12-26</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Schulwahl</keyword><keyword>soziale Herkunft</keyword><keyword>Bildungsentscheidung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>school choice</keyword><keyword>social background</keyword><keyword>educational decision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ÜberGang untersucht, wie Noten, Empfehlungen und Wünsche der Eltern die Wahl der Schulform bestimmen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 7603 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ÜberGang study examines how marks, recommendations and parental wishes shape the choice of school track.</p>
            <p>The 2018 data cover 7603 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Viertklässlerinnen und Viertklässler an öffentlichen Grundschulen</sampled></universe>
        <universe><language>en</language><sampled>Year 4 pupils at state primary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-105</awardNumber><awardTitle><language>de</language><title>Übergänge nach der vierten Klasse</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1027</identifier><datestamp>2025-05-16T10:12:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Übergänge nach der vierten Klasse (ÜberGang) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Transitions after Year Four (ÜberGang) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Deniz</firstName>
            <lastName>Lindwedel</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/uebergang-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.uebergang.2</doiProposal>
      <publicationDate><date>2020-01-01</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Schulwahl</keyword><keyword>soziale Herkunft</keyword><keyword>Bildungsentscheidung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>school choice</keyword><keyword>social background</keyword><keyword>educational decision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ÜberGang untersucht, wie Noten, Empfehlungen und Wünsche der Eltern die Wahl der Schulform bestimmen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 3812 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ÜberGang study examines how marks, recommendations and parental wishes shape the choice of school track.</p>
            <p>The 2019 data cover 3812 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Viertklässlerinnen und Viertklässler an öffentlichen Grundschulen</sampled></universe>
        <universe><language>en</language><sampled>Year 4 pupils at state primary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-105</awardNumber><awardTitle><language>de</language><title>Übergänge nach der vierten Klasse</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1028</identifier><datestamp>2025-06-12T07:14:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Übergänge nach der vierten Klasse (ÜberGang) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Transitions after Year Four (ÜberGang) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Deniz</firstName>
            <lastName>Lindwedel</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/uebergang-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.uebergang.3</doiProposal>
      <publicationDate><date>2021-06-15</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Schulwahl</keyword><keyword>soziale Herkunft</keyword><keyword>Bildungsentscheidung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>school choice</keyword><keyword>social background</keyword><keyword>educational decision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ÜberGang untersucht, wie Noten, Empfehlungen und Wünsche der Eltern die Wahl der Schulform bestimmen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 6573 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ÜberGang study examines how marks, recommendations and parental wishes shape the choice of school track.</p>
            <p>The 2020 data cover 6573 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Viertklässlerinnen und Viertklässler an öffentlichen Grundschulen</sampled></universe>
        <universe><language>en</language><sampled>Year 4 pupils at state primary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-105</awardNumber><awardTitle><language>de</language><title>Übergänge nach der vierten Klasse</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1029</identifier><datestamp>2025-06-07T13:39:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Übergänge nach der vierten Klasse (ÜberGang) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Transitions after Year Four (ÜberGang) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Deniz</firstName>
            <lastName>Lindwedel</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/uebergang-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.uebergang.4</doiProposal>
      <publicationDate><date>2022-08-07</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Schulwahl</keyword><keyword>soziale Herkunft</keyword><keyword>Bildungsentscheidung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>school choice</keyword><keyword>social background</keyword><keyword>educational decision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ÜberGang untersucht, wie Noten, Empfehlungen und Wünsche der Eltern die Wahl der Schulform bestimmen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 1736 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ÜberGang study examines how marks, recommendations and parental wishes shape the choice of school track.</p>
            <p>The 2021 data cover 1736 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Viertklässlerinnen und Viertklässler an öffentlichen Grundschulen</sampled></universe>
        <universe><language>en</language><sampled>Year 4 pupils at state primary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-105</awardNumber><awardTitle><language>de</language><title>Übergänge nach der vierten Klasse</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1030</identifier><datestamp>2025-06-26T16:05:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Übergänge nach der vierten Klasse (ÜberGang) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Transitions after Year Four (ÜberGang) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Deniz</firstName>
            <lastName>Lindwedel</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/uebergang-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.uebergang.5</doiProposal>
      <publicationDate><date>2023-01-16</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ÜberGang untersucht, wie Noten, Empfehlungen und Wünsche der Eltern die Wahl der Schulform bestimmen.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 8971 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ÜberGang study examines how marks, recommendations and parental wishes shape the choice of school track.</p>
            <p>The 2022 data cover 8971 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Viertklässlerinnen und Viertklässler an öffentlichen Grundschulen</sampled></universe>
        <universe><language>en</language><sampled>Year 4 pupils at state primary schools</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-105</awardNumber><awardTitle><language>de</language><title>Übergänge nach der vierten Klasse</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1031</identifier><datestamp>2025-03-05T06:09:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lehrkraft.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Belastung und Gesundheit im Lehrberuf (LehrKraft) – Erhebung 2014</titleName></title>
        <title><language>en</language><titleName>Stress and Health in the Teaching Profession (LehrKraft) – 2014 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Henrik</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Hollerbach</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lehrkraft-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lehrkraft.1</doiProposal>
      <publicationDate><date>2015-12-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Lehrergesundheit</keyword><keyword>Berufszufriedenheit</keyword><keyword>Quereinstieg</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>teacher health</keyword><keyword>job satisfaction</keyword><keyword>lateral entry</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehrKraft untersucht, welche Ressourcen Lehrkräfte vor Erschöpfung schützen.</p>
            <p>Die Erhebung des Jahres 2014 umfasst 8656 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehrKraft study examines which resources protect teachers from exhaustion.</p>
            <p>The 2014 data cover 8656 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte in den ersten zehn Berufsjahren</sampled></universe>
        <universe><language>en</language><sampled>Teachers in their first ten years of service</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2014-03</monthyear></startDate><endDate><monthyear>2014-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-106</awardNumber><awardTitle><language>de</language><title>Belastung und Gesundheit im Lehrberuf</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Referendare</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1032</identifier><datestamp>2025-08-22T11:09:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lehrkraft.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Belastung und Gesundheit im Lehrberuf (LehrKraft) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Stress and Health in the Teaching Profession (LehrKraft) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Henrik</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Hollerbach</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lehrkraft-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lehrkraft.2</doiProposal>
      <publicationDate><date>2016-11-05</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Lehrergesundheit</keyword><keyword>Berufszufriedenheit</keyword><keyword>Quereinstieg</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>teacher health</keyword><keyword>job satisfaction</keyword><keyword>lateral entry</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehrKraft untersucht, welche Ressourcen Lehrkräfte vor Erschöpfung schützen.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 5739 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehrKraft study examines which resources protect teachers from exhaustion.</p>
            <p>The 2015 data cover 5739 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte in den ersten zehn Berufsjahren</sampled></universe>
        <universe><language>en</language><sampled>Teachers in their first ten years of service</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-106</awardNumber><awardTitle><language>de</language><title>Belastung und Gesundheit im Lehrberuf</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Referendare</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1033</identifier><datestamp>2025-01-26T17:41:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lehrkraft.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Belastung und Gesundheit im Lehrberuf (LehrKraft) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Stress and Health in the Teaching Profession (LehrKraft) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Henrik</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Hollerbach</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lehrkraft-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lehrkraft.3</doiProposal>
      <publicationDate><date>2017-03-01</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Lehrergesundheit</keyword><keyword>Berufszufriedenheit</keyword><keyword>Quereinstieg</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>teacher health</keyword><keyword>job satisfaction</keyword><keyword>lateral entry</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehrKraft untersucht, welche Ressourcen Lehrkräfte vor Erschöpfung schützen.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 5394 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehrKraft study examines which resources protect teachers from exhaustion.</p>
            <p>The 2016 data cover 5394 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte in den ersten zehn Berufsjahren</sampled></universe>
        <universe><language>en</language><sampled>Teachers in their first ten years of service</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-106</awardNumber><awardTitle><language>de</language><title>Belastung und Gesundheit im Lehrberuf</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Referendare</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1034</identifier><datestamp>2025-07-28T09:52:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lehrkraft.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Belastung und Gesundheit im Lehrberuf (LehrKraft) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Stress and Health in the Teaching Profession (LehrKraft) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Henrik</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Hollerbach</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/lehrkraft-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.lehrkraft.4</doiProposal>
      <publicationDate><date>2018-12-05</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Lehrergesundheit</keyword><keyword>Berufszufriedenheit</keyword><keyword>Quereinstieg</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>teacher health</keyword><keyword>job satisfaction</keyword><keyword>lateral entry</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehrKraft untersucht, welche Ressourcen Lehrkräfte vor Erschöpfung schützen.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1741 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehrKraft study examines which resources protect teachers from exhaustion.</p>
            <p>The 2017 data cover 1741 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Lehrkräfte in den ersten zehn Berufsjahren</sampled></universe>
        <universe><language>en</language><sampled>Teachers in their first ten years of service</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-106</awardNumber><awardTitle><language>de</language><title>Belastung und Gesundheit im Lehrberuf</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Referendare</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record><header status="deleted"><identifier>oai:dara.example.org:1035</identifier><datestamp>2025-04-10T14:15:00Z</datestamp><setSpec>901</setSpec></header></record>
<record>
  <header><identifier>oai:dara.example.org:1036</identifier><datestamp>2025-08-25T08:38:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mehrsprache.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mehrsprachigkeit und Schulerfolg (MehrSprache) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Multilingualism and School Achievement (MehrSprache) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Selin</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Emre</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mehrsprache-1</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mehrsprache.1</doiProposal>
      <publicationDate><date>2019-01-28</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Mehrsprachigkeit</keyword><keyword>Migration</keyword><keyword>Sprachförderung</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>multilingualism</keyword><keyword>migration</keyword><keyword>language support</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MehrSprache untersucht, wie Schreibfähigkeiten in der Herkunftssprache und im Deutschen zusammenhängen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 5188 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MehrSprache study examines how writing skills in the heritage language and in German are related.</p>
            <p>The 2018 data cover 5188 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Mehrsprachig aufwachsende Jugendliche der Jahrgangsstufen 7 bis 10</sampled></universe>
        <universe><language>en</language><sampled>Multilingual adolescents in years 7 to 10</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-107</awardNumber><awardTitle><language>de</language><title>Mehrsprachigkeit und Schulerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1037</identifier><datestamp>2025-08-20T17:07:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mehrsprache.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mehrsprachigkeit und Schulerfolg (MehrSprache) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Multilingualism and School Achievement (MehrSprache) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Selin</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Emre</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mehrsprache-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mehrsprache.2</doiProposal>
      <publicationDate><date>2020-03-05</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Mehrsprachigkeit</keyword><keyword>Migration</keyword><keyword>Sprachförderung</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>multilingualism</keyword><keyword>migration</keyword><keyword>language support</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MehrSprache untersucht, wie Schreibfähigkeiten in der Herkunftssprache und im Deutschen zusammenhängen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 932 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MehrSprache study examines how writing skills in the heritage language and in German are related.</p>
            <p>The 2019 data cover 932 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Mehrsprachig aufwachsende Jugendliche der Jahrgangsstufen 7 bis 10</sampled></universe>
        <universe><language>en</language><sampled>Multilingual adolescents in years 7 to 10</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-107</awardNumber><awardTitle><language>de</language><title>Mehrsprachigkeit und Schulerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1038</identifier><datestamp>2025-09-17T14:30:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mehrsprache.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mehrsprachigkeit und Schulerfolg (MehrSprache) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Multilingualism and School Achievement (MehrSprache) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Selin</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Emre</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mehrsprache-3</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mehrsprache.3</doiProposal>
      <publicationDate><date>2021-06-22</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Mehrsprachigkeit</keyword><keyword>Migration</keyword><keyword>Sprachförderung</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>multilingualism</keyword><keyword>migration</keyword><keyword>language support</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MehrSprache untersucht, wie Schreibfähigkeiten in der Herkunftssprache und im Deutschen zusammenhängen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 5458 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MehrSprache study examines how writing skills in the heritage language and in German are related.</p>
            <p>The 2020 data cover 5458 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Mehrsprachig aufwachsende Jugendliche der Jahrgangsstufen 7 bis 10</sampled></universe>
        <universe><language>en</language><sampled>Multilingual adolescents in years 7 to 10</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-107</awardNumber><awardTitle><language>de</language><title>Mehrsprachigkeit und Schulerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1039</identifier><datestamp>2025-04-07T10:02:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mehrsprache.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mehrsprachigkeit und Schulerfolg (MehrSprache) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Multilingualism and School Achievement (MehrSprache) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Selin</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Emre</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mehrsprache-4</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mehrsprache.4</doiProposal>
      <publicationDate><date>2022-09-02</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Mehrsprachigkeit</keyword><keyword>Migration</keyword><keyword>Sprachförderung</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>multilingualism</keyword><keyword>migration</keyword><keyword>language support</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MehrSprache untersucht, wie Schreibfähigkeiten in der Herkunftssprache und im Deutschen zusammenhängen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 7324 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MehrSprache study examines how writing skills in the heritage language and in German are related.</p>
            <p>The 2021 data cover 7324 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Mehrsprachig aufwachsende Jugendliche der Jahrgangsstufen 7 bis 10</sampled></universe>
        <universe><language>en</language><sampled>Multilingual adolescents in years 7 to 10</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-107</awardNumber><awardTitle><language>de</language><title>Mehrsprachigkeit und Schulerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1040</identifier><datestamp>2025-09-01T18:57:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mehrsprache.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mehrsprachigkeit und Schulerfolg (MehrSprache) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Multilingualism and School Achievement (MehrSprache) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Selin</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Emre</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/mehrsprache-5</dataURL></dataURLs>
      <doiProposal>10.5072/schule.mehrsprache.5</doiProposal>
      <publicationDate><date>2023-09-15</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Mehrsprachigkeit</keyword><keyword>Migration</keyword><keyword>Sprachförderung</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>multilingualism</keyword><keyword>migration</keyword><keyword>language support</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie MehrSprache untersucht, wie Schreibfähigkeiten in der Herkunftssprache und im Deutschen zusammenhängen.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 7226 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The MehrSprache study examines how writing skills in the heritage language and in German are related.</p>
            <p>The 2022 data cover 7226 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Mehrsprachig aufwachsende Jugendliche der Jahrgangsstufen 7 bis 10</sampled></universe>
        <universe><language>en</language><sampled>Multilingual adolescents in years 7 to 10</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Schule und Unterricht</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2017-107</awardNumber><awardTitle><language>de</language><title>Mehrsprachigkeit und Schulerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1041</identifier><datestamp>2025-08-11T07:42:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studieneinstieg und Studienerfolg (StudStart) – Erhebung 2014</titleName></title>
        <title><language>en</language><titleName>Starting and Succeeding in Higher Education (StudStart) – 2014 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Nele</firstName><lastName>Jablonka</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studstart-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studstart.1</doiProposal>
      <publicationDate><date>2015-02-13</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2014 umfasst 2023 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudStart study examines why students change subject or drop out in their first year.</p>
            <p>The 2014 data cover 2023 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</sampled></universe>
        <universe><language>en</language><sampled>First-year students at public universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2014-03</monthyear></startDate><endDate><monthyear>2014-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-108</awardNumber><awardTitle><language>de</language><title>Studieneinstieg und Studienerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1042</identifier><datestamp>2025-05-26T07:57:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studieneinstieg und Studienerfolg (StudStart) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Starting and Succeeding in Higher Education (StudStart) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Nele</firstName><lastName>Jablonka</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studstart-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studstart.2</doiProposal>
      <publicationDate><date>2016-02-07</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 2871 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudStart study examines why students change subject or drop out in their first year.</p>
            <p>The 2015 data cover 2871 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</sampled></universe>
        <universe><language>en</language><sampled>First-year students at public universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-108</awardNumber><awardTitle><language>de</language><title>Studieneinstieg und Studienerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1043</identifier><datestamp>2025-06-05T10:56:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studieneinstieg und Studienerfolg (StudStart) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Starting and Succeeding in Higher Education (StudStart) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Nele</firstName><lastName>Jablonka</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studstart-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studstart.3</doiProposal>
      <publicationDate><date>2017-12-21</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 7264 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudStart study examines why students change subject or drop out in their first year.</p>
            <p>The 2016 data cover 7264 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</sampled></universe>
        <universe><language>en</language><sampled>First-year students at public universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-108</awardNumber><awardTitle><language>de</language><title>Studieneinstieg und Studienerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1044</identifier><datestamp>2025-02-13T13:10:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studieneinstieg und Studienerfolg (StudStart) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Starting and Succeeding in Higher Education (StudStart) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Nele</firstName><lastName>Jablonka</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studstart-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studstart.4</doiProposal>
      <publicationDate><date>2018-04-24</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 2024 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudStart study examines why students change subject or drop out in their first year.</p>
            <p>The 2017 data cover 2024 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</sampled></universe>
        <universe><language>en</language><sampled>First-year students at public universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-108</awardNumber><awardTitle><language>de</language><title>Studieneinstieg und Studienerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1045</identifier><datestamp>2025-07-17T12:21:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studieneinstieg und Studienerfolg (StudStart) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Starting and Succeeding in Higher Education (StudStart) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Paulina</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Nele</firstName><lastName>Jablonka</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studstart-5</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studstart.5</doiProposal>
      <publicationDate><date>2019-03-23</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 6370 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudStart study examines why students change subject or drop out in their first year.</p>
            <p>The 2018 data cover 6370 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</sampled></universe>
        <universe><language>en</language><sampled>First-year students at public universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-108</awardNumber><awardTitle><language>de</language><title>Studieneinstieg und Studienerfolg</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1046</identifier><datestamp>2025-07-11T14:39:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.absolweg.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Berufswege nach dem Hochschulabschluss (AbsolWeg) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Careers after Graduation (AbsolWeg) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/absolweg-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.absolweg.1</doiProposal>
      <publicationDate><date>2020-12-01</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Berufseinstieg</keyword><keyword>Einkommen</keyword><keyword>Arbeitsmarkt</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>career entry</keyword><keyword>income</keyword><keyword>labour market</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 4657 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbsolWeg study examines how graduates enter the labour market and what their income depends on.</p>
            <p>The 2019 data cover 4657 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Personen mit einem ersten Hochschulabschluss</sampled></universe>
        <universe><language>en</language><sampled>People with a first degree</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-109</awardNumber><awardTitle><language>de</language><title>Berufswege nach dem Hochschulabschluss</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Hochschulabsolventen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1047</identifier><datestamp>2025-04-04T07:16:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.absolweg.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Berufswege nach dem Hochschulabschluss (AbsolWeg) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Careers after Graduation (AbsolWeg) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/absolweg-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.absolweg.2</doiProposal>
      <publicationDate><date>2021-02-04</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Berufseinstieg</keyword><keyword>Einkommen</keyword><keyword>Arbeitsmarkt</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>career entry</keyword><keyword>income</keyword><keyword>labour market</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 3320 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbsolWeg study examines how graduates enter the labour market and what their income depends on.</p>
            <p>The 2020 data cover 3320 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Personen mit einem ersten Hochschulabschluss</sampled></universe>
        <universe><language>en</language><sampled>People with a first degree</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-109</awardNumber><awardTitle><language>de</language><title>Berufswege nach dem Hochschulabschluss</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Hochschulabsolventen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1048</identifier><datestamp>2025-03-27T12:54:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.absolweg.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Berufswege nach dem Hochschulabschluss (AbsolWeg) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Careers after Graduation (AbsolWeg) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/absolweg-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.absolweg.3</doiProposal>
      <publicationDate><date>2022-03-09</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Berufseinstieg</keyword><keyword>Einkommen</keyword><keyword>Arbeitsmarkt</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>career entry</keyword><keyword>income</keyword><keyword>labour market</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 3127 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbsolWeg study examines how graduates enter the labour market and what their income depends on.</p>
            <p>The 2021 data cover 3127 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Personen mit einem ersten Hochschulabschluss</sampled></universe>
        <universe><language>en</language><sampled>People with a first degree</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-109</awardNumber><awardTitle><language>de</language><title>Berufswege nach dem Hochschulabschluss</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Hochschulabsolventen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1049</identifier><datestamp>2025-03-18T14:36:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.absolweg.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Berufswege nach dem Hochschulabschluss (AbsolWeg) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Careers after Graduation (AbsolWeg) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/absolweg-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.absolweg.4</doiProposal>
      <publicationDate><date>2023-05-13</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Berufseinstieg</keyword><keyword>Einkommen</keyword><keyword>Arbeitsmarkt</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>career entry</keyword><keyword>income</keyword><keyword>labour market</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 8366 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbsolWeg study examines how graduates enter the labour market and what their income depends on.</p>
            <p>The 2022 data cover 8366 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Personen mit einem ersten Hochschulabschluss</sampled></universe>
        <universe><language>en</language><sampled>People with a first degree</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-109</awardNumber><awardTitle><language>de</language><title>Berufswege nach dem Hochschulabschluss</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Hochschulabsolventen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1050</identifier><datestamp>2025-10-05T09:00:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.absolweg.3.v2</identifier><currentVersion>2.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Berufswege nach dem Hochschulabschluss (AbsolWeg) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Careers after Graduation (AbsolWeg) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Ronja</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/absolweg-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.absolweg.3.v2</doiProposal>
      <publicationDate><date>2025-09-15</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Berufseinstieg</keyword><keyword>Einkommen</keyword><keyword>Arbeitsmarkt</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>career entry</keyword><keyword>income</keyword><keyword>labour market</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 3127 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
            <p>In Version 2 wurden die Gewichte korrigiert.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbsolWeg study examines how graduates enter the labour market and what their income depends on.</p>
            <p>The 2021 data cover 3127 cases. The dataset holds scale scores, social background and weights.</p>
            <p>Version 2 corrects the weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Personen mit einem ersten Hochschulabschluss</sampled></universe>
        <universe><language>en</language><sampled>People with a first degree</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-109</awardNumber><awardTitle><language>de</language><title>Berufswege nach dem Hochschulabschluss</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Hochschulabsolventen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<resumptionToken completeListSize="130" cursor="0">page-2</resumptionToken>
</ListRecords>
</OAI-PMH>
