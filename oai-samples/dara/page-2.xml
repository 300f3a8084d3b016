<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-11-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="dara">https://dara.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:dara.example.org:1051</identifier><datestamp>2025-07-09T15:08:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.promopanel.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Promotionsbedingungen und Karriereziele (PromoPanel) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Doctoral Conditions and Career Goals (PromoPanel) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Annika</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/promopanel-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.promopanel.1</doiProposal>
      <publicationDate><date>2016-06-18</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Promotion</keyword><keyword>wissenschaftlicher Nachwuchs</keyword><keyword>Betreuung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>doctorate</keyword><keyword>early-career researchers</keyword><keyword>supervision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 4617 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The PromoPanel study examines how supervision and funding shape the course of a doctorate.</p>
            <p>The 2015 data cover 4617 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Registrierte Promovierende aller Fächer</sampled></universe>
        <universe><language>en</language><sampled>Registered doctoral candidates in all subjects</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2014-110</awardNumber><awardTitle><language>de</language><title>Promotionsbedingungen und Karriereziele</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Promovierende; Promovierte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1052</identifier><datestamp>2025-02-06T10:03:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.promopanel.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Promotionsbedingungen und Karriereziele (PromoPanel) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Doctoral Conditions and Career Goals (PromoPanel) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Annika</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/promopanel-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.promopanel.2</doiProposal>
      <publicationDate><date>2017-12-08</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Promotion</keyword><keyword>wissenschaftlicher Nachwuchs</keyword><keyword>Betreuung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>doctorate</keyword><keyword>early-career researchers</keyword><keyword>supervision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 1253 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The PromoPanel study examines how supervision and funding shape the course of a doctorate.</p>
            <p>The 2016 data cover 1253 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Registrierte Promovierende aller Fächer</sampled></universe>
        <universe><language>en</language><sampled>Registered doctoral candidates in all subjects</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2014-110</awardNumber><awardTitle><language>de</language><title>Promotionsbedingungen und Karriereziele</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Promovierende; Promovierte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1053</identifier><datestamp>2025-05-17T18:13:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.promopanel.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Promotionsbedingungen und Karriereziele (PromoPanel) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Doctoral Conditions and Career Goals (PromoPanel) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Annika</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/promopanel-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.promopanel.3</doiProposal>
      <publicationDate><date>2018-05-21</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Promotion</keyword><keyword>wissenschaftlicher Nachwuchs</keyword><keyword>Betreuung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>doctorate</keyword><keyword>early-career researchers</keyword><keyword>supervision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 2383 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The PromoPanel study examines how supervision and funding shape the course of a doctorate.</p>
            <p>The 2017 data cover 2383 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Registrierte Promovierende aller Fächer</sampled></universe>
        <universe><language>en</language><sampled>Registered doctoral candidates in all subjects</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2014-110</awardNumber><awardTitle><language>de</language><title>Promotionsbedingungen und Karriereziele</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Promovierende; Promovierte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1054</identifier><datestamp>2025-03-09T11:51:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.promopanel.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Promotionsbedingungen und Karriereziele (PromoPanel) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Doctoral Conditions and Career Goals (PromoPanel) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Annika</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/promopanel-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.promopanel.4</doiProposal>
      <publicationDate><date>2019-09-22</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Promotion</keyword><keyword>wissenschaftlicher Nachwuchs</keyword><keyword>Betreuung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>doctorate</keyword><keyword>early-career researchers</keyword><keyword>supervision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 3275 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The PromoPanel study examines how supervision and funding shape the course of a doctorate.</p>
            <p>The 2018 data cover 3275 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Registrierte Promovierende aller Fächer</sampled></universe>
        <universe><language>en</language><sampled>Registered doctoral candidates in all subjects</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2014-110</awardNumber><awardTitle><language>de</language><title>Promotionsbedingungen und Karriereziele</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Promovierende; Promovierte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1055</identifier><datestamp>2025-01-24T14:35:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.promopanel.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Promotionsbedingungen und Karriereziele (PromoPanel) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Doctoral Conditions and Career Goals (PromoPanel) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Annika</firstName><lastName>Çelikkaya</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Eichwald</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/promopanel-5</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.promopanel.5</doiProposal>
      <publicationDate><date>2020-01-01</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Promotion</keyword><keyword>wissenschaftlicher Nachwuchs</keyword><keyword>Betreuung</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>doctorate</keyword><keyword>early-career researchers</keyword><keyword>supervision</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 1048 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The PromoPanel study examines how supervision and funding shape the course of a doctorate.</p>
            <p>The 2019 data cover 1048 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Registrierte Promovierende aller Fächer</sampled></universe>
        <universe><language>en</language><sampled>Registered doctoral candidates in all subjects</sampled></universe>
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
            <award><awardNumber>BSP-2014-110</awardNumber><awardTitle><language>de</language><title>Promotionsbedingungen und Karriereziele</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Promovierende; Promovierte</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1056</identifier><datestamp>2025-06-02T08:00:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studgeld.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studienfinanzierung und Wohnen (StudGeld) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Student Finance and Housing (StudGeld) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Quellmalz</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Oskar</firstName><lastName>Dornbusch</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studgeld-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studgeld.1</doiProposal>
      <publicationDate><date>2017-03-13</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienfinanzierung</keyword><keyword>Erwerbstätigkeit</keyword><keyword>Wohnsituation</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>student finance</keyword><keyword>employment</keyword><keyword>housing</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudGeld untersucht, wovon Studierende leben und wie sich Nebenjobs auf die Studiendauer auswirken.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 6870 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudGeld study examines what students live on and how part-time work affects time to degree.</p>
            <p>The 2016 data cover 6870 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende im Vollzeitstudium</sampled></universe>
        <universe><language>en</language><sampled>Full-time students</sampled></universe>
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
            <award><awardNumber>BSP-2015-111</awardNumber><awardTitle><language>de</language><title>Studienfinanzierung und Wohnen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1057</identifier><datestamp>2025-07-06T06:05:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studgeld.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studienfinanzierung und Wohnen (StudGeld) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Student Finance and Housing (StudGeld) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Quellmalz</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Oskar</firstName><lastName>Dornbusch</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studgeld-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studgeld.2</doiProposal>
      <publicationDate><date>2018-12-09</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienfinanzierung</keyword><keyword>Erwerbstätigkeit</keyword><keyword>Wohnsituation</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>student finance</keyword><keyword>employment</keyword><keyword>housing</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudGeld untersucht, wovon Studierende leben und wie sich Nebenjobs auf die Studiendauer auswirken.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1479 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudGeld study examines what students live on and how part-time work affects time to degree.</p>
            <p>The 2017 data cover 1479 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende im Vollzeitstudium</sampled></universe>
        <universe><language>en</language><sampled>Full-time students</sampled></universe>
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
            <award><awardNumber>BSP-2015-111</awardNumber><awardTitle><language>de</language><title>Studienfinanzierung und Wohnen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1058</identifier><datestamp>2025-05-20T09:44:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studgeld.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studienfinanzierung und Wohnen (StudGeld) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Student Finance and Housing (StudGeld) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Quellmalz</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Oskar</firstName><lastName>Dornbusch</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studgeld-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studgeld.3</doiProposal>
      <publicationDate><date>2019-09-22</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienfinanzierung</keyword><keyword>Erwerbstätigkeit</keyword><keyword>Wohnsituation</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>student finance</keyword><keyword>employment</keyword><keyword>housing</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudGeld untersucht, wovon Studierende leben und wie sich Nebenjobs auf die Studiendauer auswirken.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 6349 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudGeld study examines what students live on and how part-time work affects time to degree.</p>
            <p>The 2018 data cover 6349 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende im Vollzeitstudium</sampled></universe>
        <universe><language>en</language><sampled>Full-time students</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2015-111</awardNumber><awardTitle><language>de</language><title>Studienfinanzierung und Wohnen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1059</identifier><datestamp>2025-03-09T13:00:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studgeld.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studienfinanzierung und Wohnen (StudGeld) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Student Finance and Housing (StudGeld) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Quellmalz</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Oskar</firstName><lastName>Dornbusch</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studgeld-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studgeld.4</doiProposal>
      <publicationDate><date>2020-08-06</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienfinanzierung</keyword><keyword>Erwerbstätigkeit</keyword><keyword>Wohnsituation</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>student finance</keyword><keyword>employment</keyword><keyword>housing</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie StudGeld untersucht, wovon Studierende leben und wie sich Nebenjobs auf die Studiendauer auswirken.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 3300 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The StudGeld study examines what students live on and how part-time work affects time to degree.</p>
            <p>The 2019 data cover 3300 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende im Vollzeitstudium</sampled></universe>
        <universe><language>en</language><sampled>Full-time students</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2015-111</awardNumber><awardTitle><language>de</language><title>Studienfinanzierung und Wohnen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1060</identifier><datestamp>2025-06-08T06:56:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.studgeld.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Studienfinanzierung und Wohnen (StudGeld) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Student Finance and Housing (StudGeld) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Quellmalz</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Oskar</firstName><lastName>Dornbusch</lastName><affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/studgeld-5</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.studgeld.5</doiProposal>
      <publicationDate><date>2021-06-18</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienfinanzierung</keyword><keyword>Erwerbstätigkeit</keyword><keyword>Wohnsituation</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>student finance</keyword><keyword>employment</keyword><keyword>housing</keyword></keywords></freeKeyword>
      </freeKeywords>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-NW</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-HE</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Studierende im Vollzeitstudium</sampled></universe>
        <universe><language>en</language><sampled>Full-time students</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2015-111</awardNumber><awardTitle><language>de</language><title>Studienfinanzierung und Wohnen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studierende</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1061</identifier><datestamp>2025-04-17T18:00:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.abiwahl.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Entscheidungen nach dem Abitur (AbiWahl) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Decisions after the Abitur (AbiWahl) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Henrik</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/abiwahl-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.abiwahl.1</doiProposal>
      <publicationDate><date>2018-11-07</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienberechtigte</keyword><keyword>Berufsorientierung</keyword><keyword>Beratung</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>school leavers</keyword><keyword>career guidance</keyword><keyword>counselling</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 3184 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbiWahl study examines who opts for a degree and who for an apprenticeship.</p>
            <p>The 2017 data cover 3184 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schulabgängerinnen und Schulabgänger mit Hochschulreife</sampled></universe>
        <universe><language>en</language><sampled>School leavers qualified for higher education</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-112</awardNumber><awardTitle><language>de</language><title>Entscheidungen nach dem Abitur</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1062</identifier><datestamp>2025-07-19T06:25:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.abiwahl.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Entscheidungen nach dem Abitur (AbiWahl) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Decisions after the Abitur (AbiWahl) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Henrik</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/abiwahl-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.abiwahl.2</doiProposal>
      <publicationDate><date>2019-02-05</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienberechtigte</keyword><keyword>Berufsorientierung</keyword><keyword>Beratung</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>school leavers</keyword><keyword>career guidance</keyword><keyword>counselling</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 1644 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbiWahl study examines who opts for a degree and who for an apprenticeship.</p>
            <p>The 2018 data cover 1644 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schulabgängerinnen und Schulabgänger mit Hochschulreife</sampled></universe>
        <universe><language>en</language><sampled>School leavers qualified for higher education</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-112</awardNumber><awardTitle><language>de</language><title>Entscheidungen nach dem Abitur</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1063</identifier><datestamp>2025-04-03T15:33:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.abiwahl.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Entscheidungen nach dem Abitur (AbiWahl) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Decisions after the Abitur (AbiWahl) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Henrik</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/abiwahl-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.abiwahl.3</doiProposal>
      <publicationDate><date>2020-05-21</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienberechtigte</keyword><keyword>Berufsorientierung</keyword><keyword>Beratung</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>school leavers</keyword><keyword>career guidance</keyword><keyword>counselling</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 1084 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbiWahl study examines who opts for a degree and who for an apprenticeship.</p>
            <p>The 2019 data cover 1084 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schulabgängerinnen und Schulabgänger mit Hochschulreife</sampled></universe>
        <universe><language>en</language><sampled>School leavers qualified for higher education</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-112</awardNumber><awardTitle><language>de</language><title>Entscheidungen nach dem Abitur</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1064</identifier><datestamp>2025-07-25T11:46:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.abiwahl.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Entscheidungen nach dem Abitur (AbiWahl) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Decisions after the Abitur (AbiWahl) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Henrik</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/abiwahl-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.abiwahl.4</doiProposal>
      <publicationDate><date>2021-11-23</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienberechtigte</keyword><keyword>Berufsorientierung</keyword><keyword>Beratung</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>school leavers</keyword><keyword>career guidance</keyword><keyword>counselling</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 7889 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbiWahl study examines who opts for a degree and who for an apprenticeship.</p>
            <p>The 2020 data cover 7889 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schulabgängerinnen und Schulabgänger mit Hochschulreife</sampled></universe>
        <universe><language>en</language><sampled>School leavers qualified for higher education</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-112</awardNumber><awardTitle><language>de</language><title>Entscheidungen nach dem Abitur</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1065</identifier><datestamp>2025-03-02T17:57:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.abiwahl.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Entscheidungen nach dem Abitur (AbiWahl) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Decisions after the Abitur (AbiWahl) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Henrik</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/abiwahl-5</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.abiwahl.5</doiProposal>
      <publicationDate><date>2022-03-10</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Studienberechtigte</keyword><keyword>Berufsorientierung</keyword><keyword>Beratung</keyword></keywords>
        </freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>school leavers</keyword><keyword>career guidance</keyword><keyword>counselling</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 8966 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AbiWahl study examines who opts for a degree and who for an apprenticeship.</p>
            <p>The 2021 data cover 8966 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Schulabgängerinnen und Schulabgänger mit Hochschulreife</sampled></universe>
        <universe><language>en</language><sampled>School leavers qualified for higher education</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Einfache Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-112</awardNumber><awardTitle><language>de</language><title>Entscheidungen nach dem Abitur</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1066</identifier><datestamp>2025-09-22T09:31:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.lehrehoch.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Lehrpraxis an Hochschulen (LehreHoch) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Teaching Practice at Universities (LehreHoch) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Merle</firstName><lastName>Ostrowitz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Imhäuser</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/lehrehoch-1</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.lehrehoch.1</doiProposal>
      <publicationDate><date>2020-11-01</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Hochschuldidaktik</keyword><keyword>Prüfung</keyword><keyword>Onlinelehre</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>university teaching</keyword><keyword>examination</keyword><keyword>online teaching</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 5475 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehreHoch study examines how lecturers combine classroom and online teaching and design exams.</p>
            <p>The 2019 data cover 5475 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Hauptberuflich Lehrende an Universitäten und Fachhochschulen</sampled></universe>
        <universe><language>en</language><sampled>Full-time teaching staff at universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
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
            <award><awardNumber>BSP-2018-113</awardNumber><awardTitle><language>de</language><title>Lehrpraxis an Hochschulen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: wissenschaftliches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1067</identifier><datestamp>2025-02-24T14:57:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.lehrehoch.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Lehrpraxis an Hochschulen (LehreHoch) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Teaching Practice at Universities (LehreHoch) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Merle</firstName><lastName>Ostrowitz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Imhäuser</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/lehrehoch-2</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.lehrehoch.2</doiProposal>
      <publicationDate><date>2021-08-26</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Hochschuldidaktik</keyword><keyword>Prüfung</keyword><keyword>Onlinelehre</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>university teaching</keyword><keyword>examination</keyword><keyword>online teaching</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 3060 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehreHoch study examines how lecturers combine classroom and online teaching and design exams.</p>
            <p>The 2020 data cover 3060 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Hauptberuflich Lehrende an Universitäten und Fachhochschulen</sampled></universe>
        <universe><language>en</language><sampled>Full-time teaching staff at universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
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
            <award><awardNumber>BSP-2018-113</awardNumber><awardTitle><language>de</language><title>Lehrpraxis an Hochschulen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: wissenschaftliches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1068</identifier><datestamp>2025-02-24T17:30:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.lehrehoch.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Lehrpraxis an Hochschulen (LehreHoch) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Teaching Practice at Universities (LehreHoch) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Merle</firstName><lastName>Ostrowitz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Imhäuser</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/lehrehoch-3</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.lehrehoch.3</doiProposal>
      <publicationDate><date>2022-11-17</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Hochschuldidaktik</keyword><keyword>Prüfung</keyword><keyword>Onlinelehre</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>university teaching</keyword><keyword>examination</keyword><keyword>online teaching</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 5284 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehreHoch study examines how lecturers combine classroom and online teaching and design exams.</p>
            <p>The 2021 data cover 5284 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Hauptberuflich Lehrende an Universitäten und Fachhochschulen</sampled></universe>
        <universe><language>en</language><sampled>Full-time teaching staff at universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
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
            <award><awardNumber>BSP-2018-113</awardNumber><awardTitle><language>de</language><title>Lehrpraxis an Hochschulen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: wissenschaftliches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1069</identifier><datestamp>2025-04-08T17:41:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.lehrehoch.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Lehrpraxis an Hochschulen (LehreHoch) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Teaching Practice at Universities (LehreHoch) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Merle</firstName><lastName>Ostrowitz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Imhäuser</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/lehrehoch-4</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.lehrehoch.4</doiProposal>
      <publicationDate><date>2023-05-08</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Hochschuldidaktik</keyword><keyword>Prüfung</keyword><keyword>Onlinelehre</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>university teaching</keyword><keyword>examination</keyword><keyword>online teaching</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten.</p>
            <p>Die Erhebung des Jahres 2022 umfasst 2965 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehreHoch study examines how lecturers combine classroom and online teaching and design exams.</p>
            <p>The 2022 data cover 2965 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Hauptberuflich Lehrende an Universitäten und Fachhochschulen</sampled></universe>
        <universe><language>en</language><sampled>Full-time teaching staff at universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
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
            <award><awardNumber>BSP-2018-113</awardNumber><awardTitle><language>de</language><title>Lehrpraxis an Hochschulen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: wissenschaftliches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1070</identifier><datestamp>2025-07-03T13:58:00Z</datestamp><setSpec>902</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>hsw.lehrehoch.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Lehrpraxis an Hochschulen (LehreHoch) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Teaching Practice at Universities (LehreHoch) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Annika</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person><firstName>Merle</firstName><lastName>Ostrowitz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Jonas</firstName>
            <lastName>Imhäuser</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://hochschulforschung.example.org/studien/lehrehoch-5</dataURL></dataURLs>
      <doiProposal>10.5072/hsw.lehrehoch.5</doiProposal>
      <publicationDate><date>2024-08-28</date></publicationDate>
      <publisher><institution><institutionName>FDZ Hochschule und Wissenschaft</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Hochschuldidaktik</keyword><keyword>Prüfung</keyword><keyword>Onlinelehre</keyword></keywords></freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>university teaching</keyword><keyword>examination</keyword><keyword>online teaching</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten.</p>
            <p>Die Erhebung des Jahres 2023 umfasst 8893 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The LehreHoch study examines how lecturers combine classroom and online teaching and design exams.</p>
            <p>The 2023 data cover 8893 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Hauptberuflich Lehrende an Universitäten und Fachhochschulen</sampled></universe>
        <universe><language>en</language><sampled>Full-time teaching staff at universities</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Vollerhebung</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2023-03</monthyear></startDate><endDate><monthyear>2023-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2018-113</awardNumber><awardTitle><language>de</language><title>Lehrpraxis an Hochschulen</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>Interview.Telephone.CATI</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: wissenschaftliches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1071</identifier><datestamp>2025-08-02T13:17:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Sprachbildung in Kindertagesstätten (KitaSprache) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Language Education in Day Care (KitaSprache) – 2017 survey</titleName></title>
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
      <dataURLs><dataURL>https://early-years.example.org/studien/kitasprache-1</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.kitasprache.1</doiProposal>
      <publicationDate><date>2018-03-01</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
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
            <p>Die Erhebung des Jahres 2017 umfasst 5988 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KitaSprache study examines how everyday conversation in day care builds vocabulary.</p>
            <p>The 2017 data cover 5988 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1072</identifier><datestamp>2025-04-22T13:18:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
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
        <freeKeyword><language>de</language><keywords><keyword>Spracherwerb</keyword><keyword>Kindertagesstätte</keyword><keyword>Wortschatz</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>language acquisition</keyword><keyword>day care</keyword><keyword>vocabulary</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie KitaSprache untersucht, wie Gespräche im Kita-Alltag den Wortschatz fördern.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 8866 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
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
  <header><identifier>oai:dara.example.org:1073</identifier><datestamp>2025-08-15T18:07:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Sprachbildung in Kindertagesstätten (KitaSprache) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Language Education in Day Care (KitaSprache) – 2019 survey</titleName></title>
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
      <dataURLs><dataURL>https://early-years.example.org/studien/kitasprache-3</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.kitasprache.3</doiProposal>
      <publicationDate><date>2020-05-15</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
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
            <p>Die Erhebung des Jahres 2019 umfasst 6707 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KitaSprache study examines how everyday conversation in day care builds vocabulary.</p>
            <p>The 2019 data cover 6707 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1074</identifier><datestamp>2025-02-16T06:18:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.kitasprache.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Sprachbildung in Kindertagesstätten (KitaSprache) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Language Education in Day Care (KitaSprache) – 2020 survey</titleName></title>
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
      <dataURLs><dataURL>https://early-years.example.org/studien/kitasprache-4</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.kitasprache.4</doiProposal>
      <publicationDate><date>2021-04-10</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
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
            <p>Die Erhebung des Jahres 2020 umfasst 8220 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The KitaSprache study examines how everyday conversation in day care builds vocabulary.</p>
            <p>The 2020 data cover 8220 cases. The dataset holds scale scores, social background and weights.</p>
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
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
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
  <header><identifier>oai:dara.example.org:1075</identifier><datestamp>2025-05-13T09:58:00Z</datestamp><setSpec>903</setSpec></header>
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
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten.</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1076</identifier><datestamp>2025-04-16T13:25:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.homelearn.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Häusliche Lernumwelt im Vorschulalter (HomeLearn) – Welle 1</titleName></title>
        <title><language>en</language><titleName>The Home Learning Environment before School (HomeLearn) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/homelearn-1</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.homelearn.1</doiProposal>
      <publicationDate><date>2017-12-12</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Familie</keyword><keyword>Vorlesen</keyword><keyword>Schulfähigkeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>family</keyword><keyword>shared reading</keyword><keyword>school readiness</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie HomeLearn untersucht, wie Vorlesen und Spielen in der Familie auf die Schule vorbereiten.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 8165 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The HomeLearn study examines how reading aloud and play at home prepare children for school.</p>
            <p>The 2016 data cover 8165 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Familien mit einem Kind im letzten Jahr vor der Einschulung</sampled></universe>
        <universe><language>en</language><sampled>Families with a child in the last year before school</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-115</awardNumber><awardTitle><language>de</language><title>Häusliche Lernumwelt im Vorschulalter</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Vorschulkinder; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1077</identifier><datestamp>2025-08-13T10:46:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.homelearn.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Häusliche Lernumwelt im Vorschulalter (HomeLearn) – Welle 2</titleName></title>
        <title><language>en</language><titleName>The Home Learning Environment before School (HomeLearn) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/homelearn-2</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.homelearn.2</doiProposal>
      <publicationDate><date>2018-01-16</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Familie</keyword><keyword>Vorlesen</keyword><keyword>Schulfähigkeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>family</keyword><keyword>shared reading</keyword><keyword>school readiness</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie HomeLearn untersucht, wie Vorlesen und Spielen in der Familie auf die Schule vorbereiten.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1103 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The HomeLearn study examines how reading aloud and play at home prepare children for school.</p>
            <p>The 2017 data cover 1103 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Familien mit einem Kind im letzten Jahr vor der Einschulung</sampled></universe>
        <universe><language>en</language><sampled>Families with a child in the last year before school</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-115</awardNumber><awardTitle><language>de</language><title>Häusliche Lernumwelt im Vorschulalter</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Vorschulkinder; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1078</identifier><datestamp>2025-06-04T11:00:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.homelearn.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Häusliche Lernumwelt im Vorschulalter (HomeLearn) – Welle 3</titleName></title>
        <title><language>en</language><titleName>The Home Learning Environment before School (HomeLearn) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/homelearn-3</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.homelearn.3</doiProposal>
      <publicationDate><date>2019-06-13</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Familie</keyword><keyword>Vorlesen</keyword><keyword>Schulfähigkeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>family</keyword><keyword>shared reading</keyword><keyword>school readiness</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie HomeLearn untersucht, wie Vorlesen und Spielen in der Familie auf die Schule vorbereiten.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 2052 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The HomeLearn study examines how reading aloud and play at home prepare children for school.</p>
            <p>The 2018 data cover 2052 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Familien mit einem Kind im letzten Jahr vor der Einschulung</sampled></universe>
        <universe><language>en</language><sampled>Families with a child in the last year before school</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-115</awardNumber><awardTitle><language>de</language><title>Häusliche Lernumwelt im Vorschulalter</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Vorschulkinder; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1079</identifier><datestamp>2025-04-23T06:57:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.homelearn.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Häusliche Lernumwelt im Vorschulalter (HomeLearn) – Welle 4</titleName></title>
        <title><language>en</language><titleName>The Home Learning Environment before School (HomeLearn) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/homelearn-4</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.homelearn.4</doiProposal>
      <publicationDate><date>2020-07-04</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Familie</keyword><keyword>Vorlesen</keyword><keyword>Schulfähigkeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>family</keyword><keyword>shared reading</keyword><keyword>school readiness</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie HomeLearn untersucht, wie Vorlesen und Spielen in der Familie auf die Schule vorbereiten.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 3558 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The HomeLearn study examines how reading aloud and play at home prepare children for school.</p>
            <p>The 2019 data cover 3558 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Familien mit einem Kind im letzten Jahr vor der Einschulung</sampled></universe>
        <universe><language>en</language><sampled>Families with a child in the last year before school</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel.Interval</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2015-115</awardNumber><awardTitle><language>de</language><title>Häusliche Lernumwelt im Vorschulalter</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Vorschulkinder; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1080</identifier><datestamp>2025-10-08T09:00:00Z</datestamp><setSpec>901</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Kompetenz- und Leistungsdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Competence and performance data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>schule.homelearn.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Häusliche Lernumwelt im Vorschulalter (HomeLearn) – Welle 2</titleName></title>
        <title><language>en</language><titleName>The Home Learning Environment before School (HomeLearn) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Selin</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Institut für Bildungsforschung Neuendorf</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://fdz-schule.example.org/studien/homelearn-2</dataURL></dataURLs>
      <doiProposal>10.5072/schule.homelearn.2</doiProposal>
      <publicationDate><date>2018-01-16</date></publicationDate>
      <publisher><institution><institutionName>FDZ Schule und Unterricht</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Familie</keyword><keyword>Vorlesen</keyword><keyword>Schulfähigkeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>family</keyword><keyword>shared reading</keyword><keyword>school readiness</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie HomeLearn untersucht, wie Vorlesen und Spielen in der Familie auf die Schule vorbereiten.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1103 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The HomeLearn study examines how reading aloud and play at home prepare children for school.</p>
            <p>The 2017 data cover 1103 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE-BE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>DE-BB</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Familien mit einem Kind im letzten Jahr vor der Einschulung</sampled></universe>
        <universe><language>en</language><sampled>Families with a child in the last year before school</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2015-115</awardNumber><awardTitle><language>de</language><title>Häusliche Lernumwelt im Vorschulalter</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes>
        <collectionMode><collectionModeType>MeasurementsAndTests.Educational</collectionModeType></collectionMode>
        <collectionMode><collectionModeType>SelfAdministeredQuestionnaire.Paper</collectionModeType></collectionMode>
      </collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Vorschulkinder; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1081</identifier><datestamp>2025-06-07T18:23:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.firststeps.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Betreuung in den ersten Lebensjahren (FirstSteps) – Erhebung 2014</titleName></title>
        <title><language>en</language><titleName>Care in the First Years of Life (FirstSteps) – 2014 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/firststeps-1</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.firststeps.1</doiProposal>
      <publicationDate><date>2015-07-17</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Kinderbetreuung</keyword><keyword>Eingewöhnung</keyword><keyword>Elternzeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>childcare</keyword><keyword>settling in</keyword><keyword>parental leave</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FirstSteps untersucht, wie Eltern eine Betreuung finden und wie Kinder die Eingewöhnung erleben.</p>
            <p>Die Erhebung des Jahres 2014 umfasst 8854 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FirstSteps study examines how parents find childcare and how children settle in.</p>
            <p>The 2014 data cover 8854 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Eltern von Kindern unter zwei Jahren</sampled></universe>
        <universe><language>en</language><sampled>Parents of children under two</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2014-03</monthyear></startDate><endDate><monthyear>2014-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2013-116</awardNumber><awardTitle><language>de</language><title>Betreuung in den ersten Lebensjahren</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Babys; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1082</identifier><datestamp>2025-07-18T14:13:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.firststeps.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Betreuung in den ersten Lebensjahren (FirstSteps) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Care in the First Years of Life (FirstSteps) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/firststeps-2</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.firststeps.2</doiProposal>
      <publicationDate><date>2016-01-26</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Kinderbetreuung</keyword><keyword>Eingewöhnung</keyword><keyword>Elternzeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>childcare</keyword><keyword>settling in</keyword><keyword>parental leave</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FirstSteps untersucht, wie Eltern eine Betreuung finden und wie Kinder die Eingewöhnung erleben.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 7331 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FirstSteps study examines how parents find childcare and how children settle in.</p>
            <p>The 2015 data cover 7331 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Eltern von Kindern unter zwei Jahren</sampled></universe>
        <universe><language>en</language><sampled>Parents of children under two</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2013-116</awardNumber><awardTitle><language>de</language><title>Betreuung in den ersten Lebensjahren</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Babys; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1083</identifier><datestamp>2025-07-15T15:48:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.firststeps.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Betreuung in den ersten Lebensjahren (FirstSteps) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Care in the First Years of Life (FirstSteps) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/firststeps-3</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.firststeps.3</doiProposal>
      <publicationDate><date>2017-01-24</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Kinderbetreuung</keyword><keyword>Eingewöhnung</keyword><keyword>Elternzeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>childcare</keyword><keyword>settling in</keyword><keyword>parental leave</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FirstSteps untersucht, wie Eltern eine Betreuung finden und wie Kinder die Eingewöhnung erleben.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 6794 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FirstSteps study examines how parents find childcare and how children settle in.</p>
            <p>The 2016 data cover 6794 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Eltern von Kindern unter zwei Jahren</sampled></universe>
        <universe><language>en</language><sampled>Parents of children under two</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2016-03</monthyear></startDate><endDate><monthyear>2016-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2013-116</awardNumber><awardTitle><language>de</language><title>Betreuung in den ersten Lebensjahren</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Babys; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1084</identifier><datestamp>2025-01-18T08:10:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.firststeps.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Betreuung in den ersten Lebensjahren (FirstSteps) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Care in the First Years of Life (FirstSteps) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/firststeps-4</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.firststeps.4</doiProposal>
      <publicationDate><date>2018-05-16</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Kinderbetreuung</keyword><keyword>Eingewöhnung</keyword><keyword>Elternzeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>childcare</keyword><keyword>settling in</keyword><keyword>parental leave</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FirstSteps untersucht, wie Eltern eine Betreuung finden und wie Kinder die Eingewöhnung erleben.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 2035 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FirstSteps study examines how parents find childcare and how children settle in.</p>
            <p>The 2017 data cover 2035 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Eltern von Kindern unter zwei Jahren</sampled></universe>
        <universe><language>en</language><sampled>Parents of children under two</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2013-116</awardNumber><awardTitle><language>de</language><title>Betreuung in den ersten Lebensjahren</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Babys; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1085</identifier><datestamp>2025-05-09T17:47:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.firststeps.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Betreuung in den ersten Lebensjahren (FirstSteps) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Care in the First Years of Life (FirstSteps) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Nußbaumer</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Friederike</firstName><lastName>Möwenthal</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/firststeps-5</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.firststeps.5</doiProposal>
      <publicationDate><date>2019-06-10</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword><language>de</language><keywords><keyword>Kinderbetreuung</keyword><keyword>Eingewöhnung</keyword><keyword>Elternzeit</keyword></keywords></freeKeyword>
        <freeKeyword><language>en</language><keywords><keyword>childcare</keyword><keyword>settling in</keyword><keyword>parental leave</keyword></keywords></freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FirstSteps untersucht, wie Eltern eine Betreuung finden und wie Kinder die Eingewöhnung erleben.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 4768 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FirstSteps study examines how parents find childcare and how children settle in.</p>
            <p>The 2018 data cover 4768 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Eltern von Kindern unter zwei Jahren</sampled></universe>
        <universe><language>en</language><sampled>Parents of children under two</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Trend/RepeatedCrossSection</timeDimensionType></timeDimension></timeDimensions>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2013-116</awardNumber><awardTitle><language>de</language><title>Betreuung in den ersten Lebensjahren</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Babys; Eltern</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1086</identifier><datestamp>2025-08-11T18:28:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.fachkraft.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Arbeitsbedingungen in der frühen Bildung (FachKraft) – Welle 1</titleName></title>
        <title><language>en</language><titleName>Working Conditions in Early Education (FachKraft) – Wave 1</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Oskar</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/fachkraft-1</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.fachkraft.1</doiProposal>
      <publicationDate><date>2018-09-08</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Fachkräftemangel</keyword><keyword>Fortbildung</keyword><keyword>Arbeitsbedingungen</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>staff shortage</keyword><keyword>further training</keyword><keyword>working conditions</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FachKraft untersucht, was Fachkräfte im Beruf hält und welche Fortbildungen sie nutzen.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 8321 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FachKraft study examines what keeps educators in the profession and which training they take.</p>
            <p>The 2017 data cover 8321 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Pädagogische Fachkräfte in Kindertageseinrichtungen</sampled></universe>
        <universe><language>en</language><sampled>Educators in day-care centres</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-117</awardNumber><awardTitle><language>de</language><title>Arbeitsbedingungen in der frühen Bildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1087</identifier><datestamp>2025-04-03T08:21:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.fachkraft.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Arbeitsbedingungen in der frühen Bildung (FachKraft) – Welle 2</titleName></title>
        <title><language>en</language><titleName>Working Conditions in Early Education (FachKraft) – Wave 2</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Oskar</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/fachkraft-2</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.fachkraft.2</doiProposal>
      <publicationDate><date>2019-09-07</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Fachkräftemangel</keyword><keyword>Fortbildung</keyword><keyword>Arbeitsbedingungen</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>staff shortage</keyword><keyword>further training</keyword><keyword>working conditions</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FachKraft untersucht, was Fachkräfte im Beruf hält und welche Fortbildungen sie nutzen.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 4401 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FachKraft study examines what keeps educators in the profession and which training they take.</p>
            <p>The 2018 data cover 4401 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Pädagogische Fachkräfte in Kindertageseinrichtungen</sampled></universe>
        <universe><language>en</language><sampled>Educators in day-care centres</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-117</awardNumber><awardTitle><language>de</language><title>Arbeitsbedingungen in der frühen Bildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1088</identifier><datestamp>2025-06-09T18:36:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.fachkraft.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Arbeitsbedingungen in der frühen Bildung (FachKraft) – Welle 3</titleName></title>
        <title><language>en</language><titleName>Working Conditions in Early Education (FachKraft) – Wave 3</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Oskar</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/fachkraft-3</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.fachkraft.3</doiProposal>
      <publicationDate><date>2020-06-08</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Fachkräftemangel</keyword><keyword>Fortbildung</keyword><keyword>Arbeitsbedingungen</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>staff shortage</keyword><keyword>further training</keyword><keyword>working conditions</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FachKraft untersucht, was Fachkräfte im Beruf hält und welche Fortbildungen sie nutzen.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 5453 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FachKraft study examines what keeps educators in the profession and which training they take.</p>
            <p>The 2019 data cover 5453 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Pädagogische Fachkräfte in Kindertageseinrichtungen</sampled></universe>
        <universe><language>en</language><sampled>Educators in day-care centres</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-117</awardNumber><awardTitle><language>de</language><title>Arbeitsbedingungen in der frühen Bildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1089</identifier><datestamp>2025-07-13T12:47:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.fachkraft.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Arbeitsbedingungen in der frühen Bildung (FachKraft) – Welle 4</titleName></title>
        <title><language>en</language><titleName>Working Conditions in Early Education (FachKraft) – Wave 4</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Oskar</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/fachkraft-4</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.fachkraft.4</doiProposal>
      <publicationDate><date>2021-12-28</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Fachkräftemangel</keyword><keyword>Fortbildung</keyword><keyword>Arbeitsbedingungen</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>staff shortage</keyword><keyword>further training</keyword><keyword>working conditions</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FachKraft untersucht, was Fachkräfte im Beruf hält und welche Fortbildungen sie nutzen.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 2555 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FachKraft study examines what keeps educators in the profession and which training they take.</p>
            <p>The 2020 data cover 2555 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Pädagogische Fachkräfte in Kindertageseinrichtungen</sampled></universe>
        <universe><language>en</language><sampled>Educators in day-care centres</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-117</awardNumber><awardTitle><language>de</language><title>Arbeitsbedingungen in der frühen Bildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1090</identifier><datestamp>2025-06-25T06:31:00Z</datestamp><setSpec>903</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>eyda.fachkraft.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Arbeitsbedingungen in der frühen Bildung (FachKraft) – Welle 5</titleName></title>
        <title><language>en</language><titleName>Working Conditions in Early Education (FachKraft) – Wave 5</titleName></title>
      </titles>
      <creators>
        <creator>
          <person>
            <firstName>Oskar</firstName>
            <lastName>Hollerbach</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Tobias</firstName>
            <lastName>Eichwald</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://early-years.example.org/studien/fachkraft-5</dataURL></dataURLs>
      <doiProposal>10.5072/eyda.fachkraft.5</doiProposal>
      <publicationDate><date>2022-07-09</date></publicationDate>
      <publisher><institution><institutionName>Early Years Data Archive</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Fachkräftemangel</keyword><keyword>Fortbildung</keyword><keyword>Arbeitsbedingungen</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>staff shortage</keyword><keyword>further training</keyword><keyword>working conditions</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie FachKraft untersucht, was Fachkräfte im Beruf hält und welche Fortbildungen sie nutzen.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 5193 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The FachKraft study examines what keeps educators in the profession and which training they take.</p>
            <p>The 2021 data cover 5193 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Pädagogische Fachkräfte in Kindertageseinrichtungen</sampled></universe>
        <universe><language>en</language><sampled>Educators in day-care centres</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2021-03</monthyear></startDate><endDate><monthyear>2021-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>Longitudinal.Panel</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Early Years Data Archive</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-117</awardNumber><awardTitle><language>de</language><title>Arbeitsbedingungen in der frühen Bildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Pädagogisches Personal</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1091</identifier><datestamp>2025-08-19T13:00:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.azubipanel.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Verläufe der dualen Ausbildung (AzubiPanel) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Pathways through Dual Vocational Training (AzubiPanel) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Paulina</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Judith</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/azubipanel-1</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.azubipanel.1</doiProposal>
      <publicationDate><date>2018-07-23</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>duale Ausbildung</keyword><keyword>Vertragslösung</keyword><keyword>Ausbildungsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>apprenticeship</keyword><keyword>contract termination</keyword><keyword>training quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 1942 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AzubiPanel study examines why apprenticeship contracts end early.</p>
            <p>The 2017 data cover 1942 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Auszubildende im ersten Lehrjahr und ihre Betriebe</sampled></universe>
        <universe><language>en</language><sampled>First-year apprentices and their companies</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2017-03</monthyear></startDate><endDate><monthyear>2017-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-118</awardNumber><awardTitle><language>de</language><title>Verläufe der dualen Ausbildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Auszubildende; Betriebe</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1092</identifier><datestamp>2025-08-15T09:50:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.azubipanel.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Verläufe der dualen Ausbildung (AzubiPanel) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Pathways through Dual Vocational Training (AzubiPanel) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Paulina</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Judith</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/azubipanel-2</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.azubipanel.2</doiProposal>
      <publicationDate><date>2019-09-28</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>duale Ausbildung</keyword><keyword>Vertragslösung</keyword><keyword>Ausbildungsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>apprenticeship</keyword><keyword>contract termination</keyword><keyword>training quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 1499 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AzubiPanel study examines why apprenticeship contracts end early.</p>
            <p>The 2018 data cover 1499 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Auszubildende im ersten Lehrjahr und ihre Betriebe</sampled></universe>
        <universe><language>en</language><sampled>First-year apprentices and their companies</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2018-03</monthyear></startDate><endDate><monthyear>2018-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-118</awardNumber><awardTitle><language>de</language><title>Verläufe der dualen Ausbildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Auszubildende; Betriebe</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1093</identifier><datestamp>2025-09-22T07:52:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.azubipanel.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Verläufe der dualen Ausbildung (AzubiPanel) – Erhebung 2019</titleName></title>
        <title><language>en</language><titleName>Pathways through Dual Vocational Training (AzubiPanel) – 2019 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Paulina</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Judith</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/azubipanel-3</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.azubipanel.3</doiProposal>
      <publicationDate><date>2020-03-05</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>duale Ausbildung</keyword><keyword>Vertragslösung</keyword><keyword>Ausbildungsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>apprenticeship</keyword><keyword>contract termination</keyword><keyword>training quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden.</p>
            <p>Die Erhebung des Jahres 2019 umfasst 1793 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AzubiPanel study examines why apprenticeship contracts end early.</p>
            <p>The 2019 data cover 1793 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Auszubildende im ersten Lehrjahr und ihre Betriebe</sampled></universe>
        <universe><language>en</language><sampled>First-year apprentices and their companies</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2019-03</monthyear></startDate><endDate><monthyear>2019-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-118</awardNumber><awardTitle><language>de</language><title>Verläufe der dualen Ausbildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Auszubildende; Betriebe</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1094</identifier><datestamp>2025-08-03T14:49:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.azubipanel.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Verläufe der dualen Ausbildung (AzubiPanel) – Erhebung 2020</titleName></title>
        <title><language>en</language><titleName>Pathways through Dual Vocational Training (AzubiPanel) – 2020 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Paulina</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Judith</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/azubipanel-4</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.azubipanel.4</doiProposal>
      <publicationDate><date>2021-11-28</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>duale Ausbildung</keyword><keyword>Vertragslösung</keyword><keyword>Ausbildungsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>apprenticeship</keyword><keyword>contract termination</keyword><keyword>training quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden.</p>
            <p>Die Erhebung des Jahres 2020 umfasst 6812 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AzubiPanel study examines why apprenticeship contracts end early.</p>
            <p>The 2020 data cover 6812 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Auszubildende im ersten Lehrjahr und ihre Betriebe</sampled></universe>
        <universe><language>en</language><sampled>First-year apprentices and their companies</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2020-03</monthyear></startDate><endDate><monthyear>2020-07</monthyear></endDate></temporalCoverageFormal>
        </temporalCoverage>
      </temporalCoverages>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-118</awardNumber><awardTitle><language>de</language><title>Verläufe der dualen Ausbildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Auszubildende; Betriebe</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1095</identifier><datestamp>2025-01-21T17:19:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.azubipanel.5</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Verläufe der dualen Ausbildung (AzubiPanel) – Erhebung 2021</titleName></title>
        <title><language>en</language><titleName>Pathways through Dual Vocational Training (AzubiPanel) – 2021 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Paulina</firstName><lastName>Lindwedel</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Friederike</firstName>
            <lastName>Çelikkaya</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
        <creator>
          <person>
            <firstName>Judith</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Technische Universität Altenfurt</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/azubipanel-5</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.azubipanel.5</doiProposal>
      <publicationDate><date>2022-03-08</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>duale Ausbildung</keyword><keyword>Vertragslösung</keyword><keyword>Ausbildungsqualität</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>apprenticeship</keyword><keyword>contract termination</keyword><keyword>training quality</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden.</p>
            <p>Die Erhebung des Jahres 2021 umfasst 1223 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The AzubiPanel study examines why apprenticeship contracts end early.</p>
            <p>The 2021 data cover 1223 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages>
        <geographicCoverage><geographicCoverageControlled>DE</geographicCoverageControlled></geographicCoverage>
        <geographicCoverage><geographicCoverageControlled>AT</geographicCoverageControlled></geographicCoverage>
      </geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Auszubildende im ersten Lehrjahr und ihre Betriebe</sampled></universe>
        <universe><language>en</language><sampled>First-year apprentices and their companies</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Mehrstufige Zufallsauswahl</method></sampling></samplings>
      <timeDimensions><timeDimension><timeDimensionType>CrossSection</timeDimensionType></timeDimension></timeDimensions>
      <contributors>
        <contributor><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName><contributorType>Distributor</contributorType></institution></contributor>
      </contributors>
      <fundingReferences>
        <fundingReference>
          <institution>
            <institutionName>Beispielstiftung für Bildung</institutionName>
            <award><awardNumber>BSP-2016-118</awardNumber><awardTitle><language>de</language><title>Verläufe der dualen Ausbildung</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten.</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1096</identifier><datestamp>2025-08-09T11:41:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.weiterlernen.1</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Weiterbildung im Erwerbsleben (WeiterLernen) – Erhebung 2015</titleName></title>
        <title><language>en</language><titleName>Continuing Education in Working Life (WeiterLernen) – 2015 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Imhäuser</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Tobias</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/weiterlernen-1</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.weiterlernen.1</doiProposal>
      <publicationDate><date>2016-09-10</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Weiterbildung</keyword><keyword>lebenslanges Lernen</keyword><keyword>Qualifikation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>continuing education</keyword><keyword>lifelong learning</keyword><keyword>qualification</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie WeiterLernen untersucht, wer an Weiterbildung teilnimmt und wer sie bezahlt.</p>
            <p>Die Erhebung des Jahres 2015 umfasst 909 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The WeiterLernen study examines who takes part in continuing education and who pays for it.</p>
            <p>The 2015 data cover 909 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Erwerbstätige im Alter von 25 bis 64 Jahren</sampled></universe>
        <universe><language>en</language><sampled>People in work aged 25 to 64</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
      <temporalCoverages>
        <temporalCoverage>
          <temporalCoverageFormal><startDate><monthyear>2015-03</monthyear></startDate><endDate><monthyear>2015-07</monthyear></endDate></temporalCoverageFormal>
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
            <award><awardNumber>BSP-2014-119</awardNumber><awardTitle><language>de</language><title>Weiterbildung im Erwerbsleben</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Erwachsene</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1097</identifier><datestamp>2025-04-18T09:01:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.weiterlernen.2</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Weiterbildung im Erwerbsleben (WeiterLernen) – Erhebung 2016</titleName></title>
        <title><language>en</language><titleName>Continuing Education in Working Life (WeiterLernen) – 2016 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Imhäuser</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Tobias</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/weiterlernen-2</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.weiterlernen.2</doiProposal>
      <publicationDate><date>2017-08-17</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Weiterbildung</keyword><keyword>lebenslanges Lernen</keyword><keyword>Qualifikation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>continuing education</keyword><keyword>lifelong learning</keyword><keyword>qualification</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie WeiterLernen untersucht, wer an Weiterbildung teilnimmt und wer sie bezahlt.</p>
            <p>Die Erhebung des Jahres 2016 umfasst 7776 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The WeiterLernen study examines who takes part in continuing education and who pays for it.</p>
            <p>The 2016 data cover 7776 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Erwerbstätige im Alter von 25 bis 64 Jahren</sampled></universe>
        <universe><language>en</language><sampled>People in work aged 25 to 64</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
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
            <award><awardNumber>BSP-2014-119</awardNumber><awardTitle><language>de</language><title>Weiterbildung im Erwerbsleben</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Erwachsene</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1098</identifier><datestamp>2025-05-02T06:12:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.weiterlernen.3</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Weiterbildung im Erwerbsleben (WeiterLernen) – Erhebung 2017</titleName></title>
        <title><language>en</language><titleName>Continuing Education in Working Life (WeiterLernen) – 2017 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Imhäuser</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Tobias</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/weiterlernen-3</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.weiterlernen.3</doiProposal>
      <publicationDate><date>2018-12-21</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Download</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Weiterbildung</keyword><keyword>lebenslanges Lernen</keyword><keyword>Qualifikation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>continuing education</keyword><keyword>lifelong learning</keyword><keyword>qualification</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie WeiterLernen untersucht, wer an Weiterbildung teilnimmt und wer sie bezahlt.</p>
            <p>Die Erhebung des Jahres 2017 umfasst 8769 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The WeiterLernen study examines who takes part in continuing education and who pays for it.</p>
            <p>The 2017 data cover 8769 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Erwerbstätige im Alter von 25 bis 64 Jahren</sampled></universe>
        <universe><language>en</language><sampled>People in work aged 25 to 64</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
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
            <award><awardNumber>BSP-2014-119</awardNumber><awardTitle><language>de</language><title>Weiterbildung im Erwerbsleben</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Erwachsene</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record>
  <header><identifier>oai:dara.example.org:1099</identifier><datestamp>2025-02-09T09:42:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <resource xmlns="http://da-ra.de/schema/kernel-4">
      <resourceType>Dataset</resourceType>
      <resourceTypesFree>
        <resourceTypeFree><language>de</language><typeName>Umfrage- und Aggregatdaten</typeName></resourceTypeFree>
        <resourceTypeFree><language>en</language><typeName>Survey and aggregate data</typeName></resourceTypeFree>
      </resourceTypesFree>
      <resourceIdentifier><identifier>dzbb.weiterlernen.4</identifier><currentVersion>1.0.0</currentVersion></resourceIdentifier>
      <titles>
        <title><language>de</language><titleName>Weiterbildung im Erwerbsleben (WeiterLernen) – Erhebung 2018</titleName></title>
        <title><language>en</language><titleName>Continuing Education in Working Life (WeiterLernen) – 2018 survey</titleName></title>
      </titles>
      <creators>
        <creator>
          <person><firstName>Kilian</firstName><lastName>Imhäuser</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person><firstName>Tobias</firstName><lastName>Quellmalz</lastName><affiliation><affiliationName>Universität Musterstadt</affiliationName></affiliation></person>
        </creator>
        <creator>
          <person>
            <firstName>Matthis</firstName>
            <lastName>Kranichfeld</lastName>
            <affiliation><affiliationName>Pädagogische Hochschule Beispielhausen</affiliationName></affiliation>
          </person>
        </creator>
      </creators>
      <dataURLs><dataURL>https://berufsbildung.example.org/studien/weiterlernen-4</dataURL></dataURLs>
      <doiProposal>10.5072/dzbb.weiterlernen.4</doiProposal>
      <publicationDate><date>2019-11-14</date></publicationDate>
      <publisher><institution><institutionName>Datenzentrum Berufliche Bildung</institutionName></institution></publisher>
      <availability><availabilityType>Delivery</availabilityType></availability>
      <alternativeIDs><alternativeID><identifier>1</identifier><type>VerbundFDB</type></alternativeID></alternativeIDs>
      <freeKeywords>
        <freeKeyword>
          <language>de</language>
          <keywords><keyword>Weiterbildung</keyword><keyword>lebenslanges Lernen</keyword><keyword>Qualifikation</keyword></keywords>
        </freeKeyword>
        <freeKeyword>
          <language>en</language>
          <keywords><keyword>continuing education</keyword><keyword>lifelong learning</keyword><keyword>qualification</keyword></keywords>
        </freeKeyword>
      </freeKeywords>
      <descriptions>
        <description>
          <language>de</language>
          <freetext>
            <p>Die Studie WeiterLernen untersucht, wer an Weiterbildung teilnimmt und wer sie bezahlt.</p>
            <p>Die Erhebung des Jahres 2018 umfasst 4982 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
        <description>
          <language>en</language>
          <freetext>
            <p>The WeiterLernen study examines who takes part in continuing education and who pays for it.</p>
            <p>The 2018 data cover 4982 cases. The dataset holds scale scores, social background and weights.</p>
          </freetext>
          <descriptionType>Abstract</descriptionType>
        </description>
      </descriptions>
      <geographicCoverages><geographicCoverage><geographicCoverageControlled>DE-HH</geographicCoverageControlled></geographicCoverage></geographicCoverages>
      <universes>
        <universe><language>de</language><sampled>Erwerbstätige im Alter von 25 bis 64 Jahren</sampled></universe>
        <universe><language>en</language><sampled>People in work aged 25 to 64</sampled></universe>
      </universes>
      <samplings><sampling><language>de</language><method>Wahrscheinlichkeitsauswahl: Geschichtete Klumpenauswahl</method></sampling></samplings>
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
            <award><awardNumber>BSP-2014-119</awardNumber><awardTitle><language>de</language><title>Weiterbildung im Erwerbsleben</title></awardTitle></award>
          </institution>
        </fundingReference>
      </fundingReferences>
      <collectionModes><collectionMode><collectionModeType>SelfAdministeredQuestionnaire.WebBased</collectionModeType></collectionMode></collectionModes>
      <notes>
        <note><language>de</language><text>Anmerkungen zum Datenpaket: Erfundene Beispieldaten. ### Erhebungseinheit: Erwachsene</text></note>
        <note><language>en</language><text>Made-up sample data.</text></note>
      </notes>
    </resource>
  </metadata>
</record>
<record><header status="deleted"><identifier>oai:dara.example.org:1100</identifier><datestamp>2025-01-23T11:45:00Z</datestamp><setSpec>904</setSpec></header></record>
<resumptionToken completeListSize="130" cursor="50">page-3</resumptionToken>
</ListRecords>
</OAI-PMH>
