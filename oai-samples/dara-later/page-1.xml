<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-12-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="dara">https://dara.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:dara.example.org:1001</identifier><datestamp>2025-11-20T10:00:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.lesa.1</identifier><currentVersion>1.1.0</currentVersion></resourceIdentifier>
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
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Sekundarstufe</keyword><keyword>Wortschatz</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>secondary school</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LESA untersucht, wie sich Leseflüssigkeit, Wortschatz und Textverständnis nach dem Übergang in die Sekundarstufe entwickeln.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 8352 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
            <p>Neu hinzugekommen sind die Angaben der Deutschlehrkräfte.</p>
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
  <header><identifier>oai:dara.example.org:1006</identifier><datestamp>2025-11-20T10:01:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.1</identifier><currentVersion>1.0.1</currentVersion></resourceIdentifier>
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
          <keywords><keyword>Mathematikunterricht</keyword><keyword>Grundschule</keyword><keyword>Rechenschwäche</keyword><keyword>Längsschnittdaten</keyword></keywords>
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
            <p>Version 1.0.1 berichtigt einzelne Wertelabels.</p>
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
  <header><identifier>oai:dara.example.org:1042</identifier><datestamp>2025-11-20T10:02:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studstart.2</identifier><currentVersion>1.0.1</currentVersion></resourceIdentifier>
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
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienabbruch</keyword><keyword>Studienwahl</keyword><keyword>Hochschule</keyword><keyword>Längsschnittdaten</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>dropout</keyword><keyword>choice of subject</keyword><keyword>higher education</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 2871 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
            <p>Version 1.0.1 berichtigt einzelne Wertelabels.</p>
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
  <header><identifier>oai:dara.example.org:1072</identifier><datestamp>2025-11-20T10:03:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.2</identifier><currentVersion>1.0.1</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Sprachbildung in Kindertagesstätten (KitaSprache) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Language Education in Day Care (KitaSprache) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/kitasprache-2</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.kitasprache.2</doiProposal>
      <publicationDate><date>2019-02-23</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Spracherwerb</keyword><keyword>Kindertagesstätte</keyword><keyword>Wortschatz</keyword><keyword>Längsschnittdaten</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>language acquisition</keyword><keyword>day care</keyword><keyword>vocabulary</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KitaSprache untersucht, wie Gespräche im Kita-Alltag den Wortschatz fördern.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 8866 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
            <p>Version 1.0.1 berichtigt einzelne Wertelabels.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KitaSprache study examines how everyday conversation in day care builds vocabulary.</p>
            <p>The 2018 data cover 8866 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder von drei bis sechs Jahren in Kindertagesstätten</sampled></universe>
        <universe><language>en</language><sampled>Children aged three to six in day care</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-114</awardNumber><awardTitle><language>de</language><title>Sprachbildung in Kindertagesstätten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Kindergartenkinder; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1010</identifier><datestamp>2025-11-20T10:04:00Z</datestamp><setSpec>901</setSpec></header>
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
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1030</identifier><datestamp>2025-11-20T10:05:00Z</datestamp><setSpec>901</setSpec></header>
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
  <header><identifier>oai:dara.example.org:1075</identifier><datestamp>2025-11-20T10:06:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Sprachbildung in Kindertagesstätten (KitaSprache) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Language Education in Day Care (KitaSprache) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Grünhagen</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/kitasprache-5</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.kitasprache.5</doiProposal>
      <publicationDate><date>2022-09-15</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Spracherwerb</keyword><keyword>Kindertagesstätte</keyword><keyword>Wortschatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>language acquisition</keyword><keyword>day care</keyword><keyword>vocabulary</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KitaSprache untersucht, wie Gespräche im Kita-Alltag den Wortschatz fördern.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 4659 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KitaSprache study examines how everyday conversation in day care builds vocabulary.</p>
            <p>The 2021 data cover 4659 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Kinder von drei bis sechs Jahren in Kindertagesstätten</sampled></universe>
        <universe><language>en</language><sampled>Children aged three to six in day care</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-114</awardNumber><awardTitle><language>de</language><title>Sprachbildung in Kindertagesstätten</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Kindergartenkinder; Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1022</identifier><datestamp>2025-11-20T10:07:00Z</datestamp><setSpec>901</setSpec></header>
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
<record><header status="deleted"><identifier>oai:dara.example.org:1064</identifier><datestamp>2025-11-20T10:08:00Z</datestamp><setSpec>902</setSpec></header></record>
<record><header status="deleted"><identifier>oai:dara.example.org:1092</identifier><datestamp>2025-11-20T10:09:00Z</datestamp><setSpec>904</setSpec></header></record>
<record>
  <header><identifier>oai:dara.example.org:1102</identifier><datestamp>2025-11-20T10:10:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.grundbild.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Grundbildung am Arbeitsplatz (GrundBild) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Basic Skills at Work (GrundBild) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Möwenthal</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Merle</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/grundbild-2</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.grundbild.2</doiProposal>
      <publicationDate><date>2021-10-16</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Grundbildung</keyword><keyword>Literalität</keyword><keyword>Arbeitsplatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>basic skills</keyword><keyword>literacy</keyword><keyword>workplace</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GrundBild untersucht, welche Lese- und Rechenanforderungen einfache Tätigkeiten stellen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 3316 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GrundBild study examines which literacy and numeracy demands unskilled jobs make.</p>
            <p>The 2020 data cover 3316 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Beschäftigte in Helfertätigkeiten</sampled></universe>
        <universe><language>en</language><sampled>Employees in unskilled jobs</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-120</awardNumber><awardTitle><language>de</language><title>Grundbildung am Arbeitsplatz</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Erwachsene; Betriebe</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1015</identifier><datestamp>2025-11-20T10:11:00Z</datestamp><setSpec>901</setSpec></header>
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
  <header><identifier>oai:dara.example.org:1025</identifier><datestamp>2025-11-20T10:12:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.inklus.5</identifier><currentVersion>1.0.1</currentVersion></resourceIdentifier>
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
  <header><identifier>oai:dara.example.org:1131</identifier><datestamp>2025-11-20T10:00:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.mathwege.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Mathematische Lernwege in der Grundschule (MathWege) – Erhebung 2015 (Scientific Use File)</titleName></title>
        <title><language>en</language><titleName>Mathematical Learning Paths in Primary School (MathWege) – 2015 survey (Scientific Use File)</titleName></title>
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
      <doiProposal>10.5072/schule.mathwege.2.suf</doiProposal>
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
</ListRecords>
</OAI-PMH>
