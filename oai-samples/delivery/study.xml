<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<resource xmlns="http://da-ra.de/schema/kernel-4">
  <resourceType>Dataset</resourceType>
  <resourceTypesFree>
    <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
    <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
  </resourceTypesFree>
  <resourceIdentifier><identifier>weiterbildung.abend.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
  <titles>
    <title><language>de</language><titleName>Lesen an Abendschulen (ABEND)</titleName></title>
    <title><language>en</language><titleName>Reading at Evening Schools (ABEND)</titleName></title>
  </titles>
  <creators>
    <creator>
      <person><firstName>Jonas</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
    </creator>
  </creators>
  <dataURLs><dataURL>https://fdz-weiterbildung.example.org/studien/abend-1</dataURL></dataURLs>
  <doiProposal>10.5072/weiterbildung.abend.1</doiProposal>
  <publicationDate><date>2019-04-02</date></publicationDate>
  <publisher><institution><institutionName>FDZ Weiterbildung</institutionName></institution></publisher>
  <availability><availabilityType>Delivery</availabilityType></availability>
  <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
  <freeKeywords>
    <freeKeyword>
      <language>de</language>
      <keywords><keyword>Lesekompetenz</keyword><keyword>Lesemotivation</keyword><keyword>Abendschule</keyword><keyword>Wortschatz</keyword></keywords>
    </freeKeyword>
    <freeKeyword>
      <language>en</language>
      <keywords><keyword>reading literacy</keyword><keyword>reading motivation</keyword><keyword>evening school</keyword></keywords>
    </freeKeyword>
  </freeKeywords>
  <descriptions>
    <description>
      <language>de</language>
      <freetext>
        <p>Die Studie ABEND untersucht, wie sich Leseflüssigkeit, Wortschatz und Textverständnis an Abendschulen entwickeln.</p>
        <p>Die Erhebung des Jahres 2018 umfasst 8352 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
      </freetext>
      <descriptionType>Abstract</descriptionType>
    </description>
    <description>
      <language>en</language>
      <freetext>
        <p>The ABEND study examines how reading fluency and text comprehension develop at evening schools.</p>
        <p>The 2018 data cover 8352 cases. The dataset holds scale scores, social background and weights.</p>
      </freetext>
      <descriptionType>Abstract</descriptionType>
    </description>
  </descriptions>
  <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
  <universes>
    <universe><language>de</language><sampled>Erwachsene an Abendschulen</sampled></universe>
    <universe><language>en</language><sampled>Adults at evening schools</sampled></universe>
  </universes>
  <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
  <temporalCoverages>
    <temporalCoverage>
      <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
    </temporalCoverage>
  </temporalCoverages>
  <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
  <contributors>
    <contributor><institution><institutionName>FDZ Weiterbildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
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
