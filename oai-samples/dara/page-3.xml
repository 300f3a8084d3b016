<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-11-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="dara">https://dara.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:dara.example.org:1101</identifier><datestamp>2025-04-09T18:56:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.grundbild.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Grundbildung am Arbeitsplatz (GrundBild) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Basic Skills at Work (GrundBild) – Wave 1</titleName></title>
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
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/grundbild-1</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.grundbild.1</doiProposal>
      <publicationDate><date>2020-04-15</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Grundbildung</keyword><keyword>Literalität</keyword><keyword>Arbeitsplatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>basic skills</keyword><keyword>literacy</keyword><keyword>workplace</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GrundBild untersucht, welche Lese- und Rechenanforderungen einfache Tätigkeiten stellen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 7173 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GrundBild study examines which literacy and numeracy demands unskilled jobs make.</p>
            <p>The 2019 data cover 7173 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1102</identifier><datestamp>2025-03-08T13:26:00Z</datestamp><setSpec>904</setSpec></header>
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
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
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
  <header><identifier>oai:dara.example.org:1103</identifier><datestamp>2025-03-13T06:13:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.grundbild.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Grundbildung am Arbeitsplatz (GrundBild) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Basic Skills at Work (GrundBild) – Wave 3</titleName></title>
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
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/grundbild-3</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.grundbild.3</doiProposal>
      <publicationDate><date>2022-01-20</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Grundbildung</keyword><keyword>Literalität</keyword><keyword>Arbeitsplatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>basic skills</keyword><keyword>literacy</keyword><keyword>workplace</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GrundBild untersucht, welche Lese- und Rechenanforderungen einfache Tätigkeiten stellen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 8357 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GrundBild study examines which literacy and numeracy demands unskilled jobs make.</p>
            <p>The 2021 data cover 8357 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1104</identifier><datestamp>2025-01-23T06:11:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.grundbild.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Grundbildung am Arbeitsplatz (GrundBild) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Basic Skills at Work (GrundBild) – Wave 4</titleName></title>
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
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/grundbild-4</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.grundbild.4</doiProposal>
      <publicationDate><date>2023-03-14</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Grundbildung</keyword><keyword>Literalität</keyword><keyword>Arbeitsplatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>basic skills</keyword><keyword>literacy</keyword><keyword>workplace</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie GrundBild untersucht, welche Lese- und Rechenanforderungen einfache Tätigkeiten stellen.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 1093 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GrundBild study examines which literacy and numeracy demands unskilled jobs make.</p>
            <p>The 2022 data cover 1093 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1105</identifier><datestamp>2025-02-03T08:21:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.grundbild.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Grundbildung am Arbeitsplatz (GrundBild) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Basic Skills at Work (GrundBild) – Wave 5</titleName></title>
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
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/grundbild-5</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.grundbild.5</doiProposal>
      <publicationDate><date>2024-12-11</date></publicationDate>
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
            <p>Die Erhebung des Jahres 2023 umfasst 4122 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The GrundBild study examines which literacy and numeracy demands unskilled jobs make.</p>
            <p>The 2023 data cover 4122 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2023-03</monthyear></startDate><endDate><monthyear>2023-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1106</identifier><datestamp>2025-05-03T11:26:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.bruecke.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Wege aus dem Übergangssystem (Brücke) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Routes out of the Transition System (Brücke) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Ostrowitz</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/bruecke-1</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.bruecke.1</doiProposal>
      <publicationDate><date>2017-01-03</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Berufsvorbereitung</keyword><keyword>Jugendarbeitslosigkeit</keyword><keyword>Mentoring</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>vocational preparation</keyword><keyword>youth unemployment</keyword><keyword>mentoring</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 2286 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The Brücke study examines which programmes lead to an apprenticeship.</p>
            <p>The 2016 data cover 2286 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Jugendliche in berufsvorbereitenden Maßnahmen</sampled></universe>
        <universe><language>en</language><sampled>Young people in pre-vocational programmes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-121</awardNumber><awardTitle><language>de</language><title>Wege aus dem Übergangssystem</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Jugendliche; Berufsanfänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1107</identifier><datestamp>2025-04-13T11:49:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.bruecke.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Wege aus dem Übergangssystem (Brücke) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Routes out of the Transition System (Brücke) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Ostrowitz</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/bruecke-2</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.bruecke.2</doiProposal>
      <publicationDate><date>2018-09-25</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Berufsvorbereitung</keyword><keyword>Jugendarbeitslosigkeit</keyword><keyword>Mentoring</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>vocational preparation</keyword><keyword>youth unemployment</keyword><keyword>mentoring</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 8727 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The Brücke study examines which programmes lead to an apprenticeship.</p>
            <p>The 2017 data cover 8727 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Jugendliche in berufsvorbereitenden Maßnahmen</sampled></universe>
        <universe><language>en</language><sampled>Young people in pre-vocational programmes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-121</awardNumber><awardTitle><language>de</language><title>Wege aus dem Übergangssystem</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Jugendliche; Berufsanfänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1108</identifier><datestamp>2025-01-23T13:12:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.bruecke.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Wege aus dem Übergangssystem (Brücke) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Routes out of the Transition System (Brücke) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Ostrowitz</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/bruecke-3</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.bruecke.3</doiProposal>
      <publicationDate><date>2019-07-03</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Berufsvorbereitung</keyword><keyword>Jugendarbeitslosigkeit</keyword><keyword>Mentoring</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>vocational preparation</keyword><keyword>youth unemployment</keyword><keyword>mentoring</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 7630 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The Brücke study examines which programmes lead to an apprenticeship.</p>
            <p>The 2018 data cover 7630 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Jugendliche in berufsvorbereitenden Maßnahmen</sampled></universe>
        <universe><language>en</language><sampled>Young people in pre-vocational programmes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-121</awardNumber><awardTitle><language>de</language><title>Wege aus dem Übergangssystem</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Jugendliche; Berufsanfänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1109</identifier><datestamp>2025-06-12T17:57:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.bruecke.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Wege aus dem Übergangssystem (Brücke) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Routes out of the Transition System (Brücke) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Ostrowitz</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/bruecke-4</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.bruecke.4</doiProposal>
      <publicationDate><date>2020-08-07</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Berufsvorbereitung</keyword><keyword>Jugendarbeitslosigkeit</keyword><keyword>Mentoring</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>vocational preparation</keyword><keyword>youth unemployment</keyword><keyword>mentoring</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 3953 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The Brücke study examines which programmes lead to an apprenticeship.</p>
            <p>The 2019 data cover 3953 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Jugendliche in berufsvorbereitenden Maßnahmen</sampled></universe>
        <universe><language>en</language><sampled>Young people in pre-vocational programmes</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-121</awardNumber><awardTitle><language>de</language><title>Wege aus dem Übergangssystem</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Jugendliche; Berufsanfänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1110</identifier><datestamp>2025-04-26T16:49:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.bruecke.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Wege aus dem Übergangssystem (Brücke) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Routes out of the Transition System (Brücke) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Ostrowitz</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/bruecke-5</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.bruecke.5</doiProposal>
      <publicationDate><date>2021-11-14</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Berufsvorbereitung</keyword><keyword>Jugendarbeitslosigkeit</keyword><keyword>Mentoring</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>vocational preparation</keyword><keyword>youth unemployment</keyword><keyword>mentoring</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 4787 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The Brücke study examines which programmes lead to an apprenticeship.</p>
            <p>The 2020 data cover 4787 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Jugendliche in berufsvorbereitenden Maßnahmen</sampled></universe>
        <universe><language>en</language><sampled>Young people in pre-vocational programmes</sampled></universe>
      </universes>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-121</awardNumber><awardTitle><language>de</language><title>Wege aus dem Übergangssystem</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Jugendliche; Berufsanfänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1111</identifier><datestamp>2025-02-20T11:23:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.klassenblick.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Unterrichtsgespräche im Video (KlassenBlick) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Classroom Talk on Video (KlassenBlick) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/klassenblick-1</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.klassenblick.1</doiProposal>
      <publicationDate><date>2020-05-07</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Videografie</keyword><keyword>Unterrichtsgespräch</keyword><keyword>Fehlerkultur</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>videography</keyword><keyword>classroom talk</keyword><keyword>error culture</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KlassenBlick untersucht, wie Lehrkräfte Fragen stellen und mit Fehlern umgehen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 27 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KlassenBlick study examines how teachers ask questions and deal with mistakes.</p>
            <p>The 2019 data cover 27 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Deutsch- und Geschichtsstunden der Jahrgangsstufe 9</sampled></universe>
        <universe><language>en</language><sampled>German and history lessons in year 9</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-122</awardNumber><awardTitle><language>de</language><title>Unterrichtsgespräche im Video</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1112</identifier><datestamp>2025-01-09T17:45:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.klassenblick.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Unterrichtsgespräche im Video (KlassenBlick) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Classroom Talk on Video (KlassenBlick) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/klassenblick-2</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.klassenblick.2</doiProposal>
      <publicationDate><date>2021-06-20</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Videografie</keyword><keyword>Unterrichtsgespräch</keyword><keyword>Fehlerkultur</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>videography</keyword><keyword>classroom talk</keyword><keyword>error culture</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KlassenBlick untersucht, wie Lehrkräfte Fragen stellen und mit Fehlern umgehen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 41 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KlassenBlick study examines how teachers ask questions and deal with mistakes.</p>
            <p>The 2020 data cover 41 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Deutsch- und Geschichtsstunden der Jahrgangsstufe 9</sampled></universe>
        <universe><language>en</language><sampled>German and history lessons in year 9</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-122</awardNumber><awardTitle><language>de</language><title>Unterrichtsgespräche im Video</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1113</identifier><datestamp>2025-01-24T18:38:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.klassenblick.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Unterrichtsgespräche im Video (KlassenBlick) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Classroom Talk on Video (KlassenBlick) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/klassenblick-3</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.klassenblick.3</doiProposal>
      <publicationDate><date>2022-05-10</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Videografie</keyword><keyword>Unterrichtsgespräch</keyword><keyword>Fehlerkultur</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>videography</keyword><keyword>classroom talk</keyword><keyword>error culture</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KlassenBlick untersucht, wie Lehrkräfte Fragen stellen und mit Fehlern umgehen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 44 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KlassenBlick study examines how teachers ask questions and deal with mistakes.</p>
            <p>The 2021 data cover 44 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Deutsch- und Geschichtsstunden der Jahrgangsstufe 9</sampled></universe>
        <universe><language>en</language><sampled>German and history lessons in year 9</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-122</awardNumber><awardTitle><language>de</language><title>Unterrichtsgespräche im Video</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1114</identifier><datestamp>2025-04-04T13:45:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.klassenblick.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Unterrichtsgespräche im Video (KlassenBlick) – Erhebung 2022</titleName></title>
        <title><language>en</language><titleName>Classroom Talk on Video (KlassenBlick) – 2022 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/klassenblick-4</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.klassenblick.4</doiProposal>
      <publicationDate><date>2023-01-27</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Videografie</keyword><keyword>Unterrichtsgespräch</keyword><keyword>Fehlerkultur</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>videography</keyword><keyword>classroom talk</keyword><keyword>error culture</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KlassenBlick untersucht, wie Lehrkräfte Fragen stellen und mit Fehlern umgehen.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 28 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KlassenBlick study examines how teachers ask questions and deal with mistakes.</p>
            <p>The 2022 data cover 28 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Deutsch- und Geschichtsstunden der Jahrgangsstufe 9</sampled></universe>
        <universe><language>en</language><sampled>German and history lessons in year 9</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-122</awardNumber><awardTitle><language>de</language><title>Unterrichtsgespräche im Video</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1115</identifier><datestamp>2025-10-07T09:00:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>AQB.KLASSENBLICK.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Videostudie KlassenBlick: zweite Erhebung</titleName></title>
        <title><language>en</language><titleName>KlassenBlick video study: second survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/klassenblick-2</dataURL></dataURLs>
      <doiProposal>10.5072/AQB.KLASSENBLICK.2</doiProposal>
      <publicationDate><date>2021-06-20</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Videografie</keyword><keyword>Unterrichtsgespräch</keyword><keyword>Fehlerkultur</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>videography</keyword><keyword>classroom talk</keyword><keyword>error culture</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KlassenBlick untersucht, wie Lehrkräfte Fragen stellen und mit Fehlern umgehen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 41 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KlassenBlick study examines how teachers ask questions and deal with mistakes.</p>
            <p>The 2020 data cover 41 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Deutsch- und Geschichtsstunden der Jahrgangsstufe 9</sampled></universe>
        <universe><language>en</language><sampled>German and history lessons in year 9</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2018-122</awardNumber><awardTitle><language>de</language><title>Unterrichtsgespräche im Video</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Lehrkräfte; Schüler</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1116</identifier><datestamp>2025-06-26T18:38:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.erstakad.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Bildungsaufstieg in biografischen Erzählungen (ErstAkad) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Educational Advancement in Life Stories (ErstAkad) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Ahlbrink</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/erstakad-1</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.erstakad.1</doiProposal>
      <publicationDate><date>2021-06-15</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Bildungsaufstieg</keyword><keyword>Biografie</keyword><keyword>Habitus</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>upward mobility</keyword><keyword>biography</keyword><keyword>habitus</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ErstAkad untersucht, wie die Ersten ihrer Familie das Studium erleben.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 44 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ErstAkad study examines how the first in their family experience university.</p>
            <p>The 2020 data cover 44 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende, deren Eltern nicht studiert haben</sampled></universe>
        <universe><language>en</language><sampled>Students whose parents did not go to university</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-123</awardNumber><awardTitle><language>de</language><title>Bildungsaufstieg in biografischen Erzählungen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1117</identifier><datestamp>2025-07-25T08:15:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.erstakad.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Bildungsaufstieg in biografischen Erzählungen (ErstAkad) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Educational Advancement in Life Stories (ErstAkad) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Ahlbrink</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/erstakad-2</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.erstakad.2</doiProposal>
      <publicationDate><date>2022-09-07</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Bildungsaufstieg</keyword><keyword>Biografie</keyword><keyword>Habitus</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>upward mobility</keyword><keyword>biography</keyword><keyword>habitus</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ErstAkad untersucht, wie die Ersten ihrer Familie das Studium erleben.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 29 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ErstAkad study examines how the first in their family experience university.</p>
            <p>The 2021 data cover 29 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende, deren Eltern nicht studiert haben</sampled></universe>
        <universe><language>en</language><sampled>Students whose parents did not go to university</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-123</awardNumber><awardTitle><language>de</language><title>Bildungsaufstieg in biografischen Erzählungen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1118</identifier><datestamp>2025-01-16T14:34:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.erstakad.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Bildungsaufstieg in biografischen Erzählungen (ErstAkad) – Erhebung 2022</titleName></title>
        <title><language>en</language><titleName>Educational Advancement in Life Stories (ErstAkad) – 2022 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Ahlbrink</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/erstakad-3</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.erstakad.3</doiProposal>
      <publicationDate><date>2023-02-21</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Bildungsaufstieg</keyword><keyword>Biografie</keyword><keyword>Habitus</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>upward mobility</keyword><keyword>biography</keyword><keyword>habitus</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ErstAkad untersucht, wie die Ersten ihrer Familie das Studium erleben.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 50 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ErstAkad study examines how the first in their family experience university.</p>
            <p>The 2022 data cover 50 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende, deren Eltern nicht studiert haben</sampled></universe>
        <universe><language>en</language><sampled>Students whose parents did not go to university</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-123</awardNumber><awardTitle><language>de</language><title>Bildungsaufstieg in biografischen Erzählungen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1119</identifier><datestamp>2025-02-03T10:39:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.erstakad.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Bildungsaufstieg in biografischen Erzählungen (ErstAkad) – Erhebung 2023</titleName></title>
        <title><language>en</language><titleName>Educational Advancement in Life Stories (ErstAkad) – 2023 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Ahlbrink</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/erstakad-4</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.erstakad.4</doiProposal>
      <publicationDate><date>2024-03-14</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Bildungsaufstieg</keyword><keyword>Biografie</keyword><keyword>Habitus</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>upward mobility</keyword><keyword>biography</keyword><keyword>habitus</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ErstAkad untersucht, wie die Ersten ihrer Familie das Studium erleben.</p>
            <p>Die Erhebung des Jahres 2023 umfasst 44 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ErstAkad study examines how the first in their family experience university.</p>
            <p>The 2023 data cover 44 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende, deren Eltern nicht studiert haben</sampled></universe>
        <universe><language>en</language><sampled>Students whose parents did not go to university</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2023-03</monthyear></startDate><endDate><monthyear>2023-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-123</awardNumber><awardTitle><language>de</language><title>Bildungsaufstieg in biografischen Erzählungen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1120</identifier><datestamp>2025-07-16T17:28:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.erstakad.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Bildungsaufstieg in biografischen Erzählungen (ErstAkad) – Erhebung 2024</titleName></title>
        <title><language>en</language><titleName>Educational Advancement in Life Stories (ErstAkad) – 2024 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Ahlbrink</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/erstakad-5</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.erstakad.5</doiProposal>
      <publicationDate><date>2025-04-04</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Bildungsaufstieg</keyword><keyword>Biografie</keyword><keyword>Habitus</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>upward mobility</keyword><keyword>biography</keyword><keyword>habitus</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie ErstAkad untersucht, wie die Ersten ihrer Familie das Studium erleben.</p>
            <p>Die Erhebung des Jahres 2024 umfasst 29 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The ErstAkad study examines how the first in their family experience university.</p>
            <p>The 2024 data cover 29 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende, deren Eltern nicht studiert haben</sampled></universe>
        <universe><language>en</language><sampled>Students whose parents did not go to university</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2024-03</monthyear></startDate><endDate><monthyear>2024-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-123</awardNumber><awardTitle><language>de</language><title>Bildungsaufstieg in biografischen Erzählungen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1121</identifier><datestamp>2025-02-25T10:18:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.landschule.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Kleine Schulen im ländlichen Raum (LandSchule) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Small Schools in Rural Areas (LandSchule) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/landschule-1</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.landschule.1</doiProposal>
      <publicationDate><date>2016-11-25</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>ländlicher Raum</keyword><keyword>Schulentwicklung</keyword><keyword>Jahrgangsmischung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>rural area</keyword><keyword>school development</keyword><keyword>mixed-age classes</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LandSchule untersucht, wie kleine Schulen jahrgangsübergreifend arbeiten und ihren Standort sichern.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 58 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LandSchule study examines how small schools teach mixed-age classes and secure their future.</p>
            <p>The 2015 data cover 58 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Grundschulen mit weniger als 80 Kindern</sampled></universe>
        <universe><language>en</language><sampled>Primary schools with fewer than 80 children</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2014-124</awardNumber><awardTitle><language>de</language><title>Kleine Schulen im ländlichen Raum</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schulleitung; Schulen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1122</identifier><datestamp>2025-06-09T17:16:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.landschule.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Kleine Schulen im ländlichen Raum (LandSchule) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Small Schools in Rural Areas (LandSchule) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/landschule-2</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.landschule.2</doiProposal>
      <publicationDate><date>2017-10-09</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>ländlicher Raum</keyword><keyword>Schulentwicklung</keyword><keyword>Jahrgangsmischung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>rural area</keyword><keyword>school development</keyword><keyword>mixed-age classes</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LandSchule untersucht, wie kleine Schulen jahrgangsübergreifend arbeiten und ihren Standort sichern.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 41 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LandSchule study examines how small schools teach mixed-age classes and secure their future.</p>
            <p>The 2016 data cover 41 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Grundschulen mit weniger als 80 Kindern</sampled></universe>
        <universe><language>en</language><sampled>Primary schools with fewer than 80 children</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2014-124</awardNumber><awardTitle><language>de</language><title>Kleine Schulen im ländlichen Raum</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schulleitung; Schulen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1123</identifier><datestamp>2025-03-08T09:09:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.landschule.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Kleine Schulen im ländlichen Raum (LandSchule) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Small Schools in Rural Areas (LandSchule) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/landschule-3</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.landschule.3</doiProposal>
      <publicationDate><date>2018-08-08</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>ländlicher Raum</keyword><keyword>Schulentwicklung</keyword><keyword>Jahrgangsmischung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>rural area</keyword><keyword>school development</keyword><keyword>mixed-age classes</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LandSchule untersucht, wie kleine Schulen jahrgangsübergreifend arbeiten und ihren Standort sichern.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 36 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LandSchule study examines how small schools teach mixed-age classes and secure their future.</p>
            <p>The 2017 data cover 36 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Grundschulen mit weniger als 80 Kindern</sampled></universe>
        <universe><language>en</language><sampled>Primary schools with fewer than 80 children</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2014-124</awardNumber><awardTitle><language>de</language><title>Kleine Schulen im ländlichen Raum</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schulleitung; Schulen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1124</identifier><datestamp>2025-06-03T12:16:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.landschule.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Kleine Schulen im ländlichen Raum (LandSchule) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Small Schools in Rural Areas (LandSchule) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/landschule-4</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.landschule.4</doiProposal>
      <publicationDate><date>2019-10-07</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>ländlicher Raum</keyword><keyword>Schulentwicklung</keyword><keyword>Jahrgangsmischung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>rural area</keyword><keyword>school development</keyword><keyword>mixed-age classes</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LandSchule untersucht, wie kleine Schulen jahrgangsübergreifend arbeiten und ihren Standort sichern.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 42 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LandSchule study examines how small schools teach mixed-age classes and secure their future.</p>
            <p>The 2018 data cover 42 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Grundschulen mit weniger als 80 Kindern</sampled></universe>
        <universe><language>en</language><sampled>Primary schools with fewer than 80 children</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2014-124</awardNumber><awardTitle><language>de</language><title>Kleine Schulen im ländlichen Raum</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schulleitung; Schulen</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record><header><identifier>oai:dara.example.org:1125</identifier><datestamp>2025-04-21T18:06:00Z</datestamp><setSpec>905</setSpec></header></record>
<record>
  <header><identifier>oai:dara.example.org:1126</identifier><datestamp>2025-05-08T07:03:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.demolern.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Demokratie lernen im Klassenrat (DemoLern) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Learning Democracy in the Class Council (DemoLern) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/demolern-1</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.demolern.1</doiProposal>
      <publicationDate><date>2021-06-02</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Partizipation</keyword><keyword>politische Bildung</keyword><keyword>Klassenrat</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>participation</keyword><keyword>civic education</keyword><keyword>class council</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DemoLern untersucht, wie Kinder Konflikte verhandeln und Entscheidungen treffen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 52 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DemoLern study examines how children negotiate conflicts and make decisions.</p>
            <p>The 2020 data cover 52 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassenräte der Jahrgangsstufen 5 bis 7</sampled></universe>
        <universe><language>en</language><sampled>Class councils in years 5 to 7</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-125</awardNumber><awardTitle><language>de</language><title>Demokratie lernen im Klassenrat</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1127</identifier><datestamp>2025-04-03T11:32:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.demolern.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Demokratie lernen im Klassenrat (DemoLern) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Learning Democracy in the Class Council (DemoLern) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/demolern-2</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.demolern.2</doiProposal>
      <publicationDate><date>2022-10-27</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Partizipation</keyword><keyword>politische Bildung</keyword><keyword>Klassenrat</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>participation</keyword><keyword>civic education</keyword><keyword>class council</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DemoLern untersucht, wie Kinder Konflikte verhandeln und Entscheidungen treffen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 36 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DemoLern study examines how children negotiate conflicts and make decisions.</p>
            <p>The 2021 data cover 36 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassenräte der Jahrgangsstufen 5 bis 7</sampled></universe>
        <universe><language>en</language><sampled>Class councils in years 5 to 7</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-125</awardNumber><awardTitle><language>de</language><title>Demokratie lernen im Klassenrat</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1128</identifier><datestamp>2025-05-25T18:42:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.demolern.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Demokratie lernen im Klassenrat (DemoLern) – Erhebung 2022</titleName></title>
        <title><language>en</language><titleName>Learning Democracy in the Class Council (DemoLern) – 2022 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/demolern-3</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.demolern.3</doiProposal>
      <publicationDate><date>2023-08-20</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Partizipation</keyword><keyword>politische Bildung</keyword><keyword>Klassenrat</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>participation</keyword><keyword>civic education</keyword><keyword>class council</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DemoLern untersucht, wie Kinder Konflikte verhandeln und Entscheidungen treffen.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 35 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DemoLern study examines how children negotiate conflicts and make decisions.</p>
            <p>The 2022 data cover 35 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassenräte der Jahrgangsstufen 5 bis 7</sampled></universe>
        <universe><language>en</language><sampled>Class councils in years 5 to 7</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2022-03</monthyear></startDate><endDate><monthyear>2022-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-125</awardNumber><awardTitle><language>de</language><title>Demokratie lernen im Klassenrat</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1129</identifier><datestamp>2025-06-07T06:23:00Z</datestamp><setSpec>905</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Qualitatives, nicht oder gering standardisiertes Datenmaterial</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Qualitative data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>aqb.demolern.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Demokratie lernen im Klassenrat (DemoLern) – Erhebung 2023</titleName></title>
        <title><language>en</language><titleName>Learning Democracy in the Class Council (DemoLern) – 2023 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Dornbusch</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://quali-archiv.example.org/studien/demolern-4</dataURL></dataURLs>
      <doiProposal>10.5072/aqb.demolern.4</doiProposal>
      <publicationDate><date>2024-02-21</date></publicationDate>
      <publisher><institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName></institution></publisher>
      <availability><availabilityType>OnSite</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Partizipation</keyword><keyword>politische Bildung</keyword><keyword>Klassenrat</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>participation</keyword><keyword>civic education</keyword><keyword>class council</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie DemoLern untersucht, wie Kinder Konflikte verhandeln und Entscheidungen treffen.</p>
            <p>Die Erhebung des Jahres 2023 umfasst 24 Fälle. Neben den Transkripten liegen Beobachtungsprotokolle und der Leitfaden vor.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The DemoLern study examines how children negotiate conflicts and make decisions.</p>
            <p>The 2023 data cover 24 cases. Transcripts come with field notes and the interview guide.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Klassenräte der Jahrgangsstufen 5 bis 7</sampled></universe>
        <universe><language>en</language><sampled>Class councils in years 5 to 7</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Nicht-Wahrscheinlichkeitsauswahl: Bewusste Auswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2023-03</monthyear></startDate><endDate><monthyear>2023-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor>
          <institution><institutionName>Archiv für Qualitative Bildungsforschung</institutionName><contributorType>Distributor</contributorType></institution>
        </contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2019-125</awardNumber><awardTitle><language>de</language><title>Demokratie lernen im Klassenrat</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>Interview.FaceToFace</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>Observation.Field</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Schüler; Lehrkräfte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1130</identifier><datestamp>2025-10-04T09:00:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.uebergang.2.campus</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Uebergänge nach der vierten Klasse (UeberGang) – Welle 2</titleName></title>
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
      <doiProposal>10.5072/schule.uebergang.2.campus</doiProposal>
      <publicationDate><date>2020-01-01</date></publicationDate>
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
            <p>Die Erhebung des Jahres 2019 umfasst 3812 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
            <p>Dieses Campus File ist für die Lehre stärker anonymisiert.</p>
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
<resumptionToken completeListSize="130" cursor="100"></resumptionToken>
</ListRecords>
</OAI-PMH>
