<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-11-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="oai_datacite">https://datacite.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:datacite.example.org:1</identifier><datestamp>2025-02-13T13:10:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.studstart.plus</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Kranichfeld, Paulina</creatorName><affiliation>Institut für Bildungsforschung Neuendorf</affiliation></creator>
            <creator><creatorName nameType="Personal">Jablonka, Nele</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Studieneinstieg und Studienerfolg (StudStart) – Zusatzbefragung</title>
            <title xml:lang="en">Starting and Succeeding in Higher Education (StudStart) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2018</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienabbruch</subject>
            <subject xml:lang="de">Studienwahl</subject>
            <subject xml:lang="de">Hochschule</subject>
            <subject xml:lang="en">dropout</subject>
            <subject xml:lang="en">choice of subject</subject>
            <subject xml:lang="en">higher education</subject>
          </subjects>
          <dates><date dateType="Collected">2017-09/2017-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie StudStart untersucht, warum Studierende im ersten Jahr das Fach wechseln oder ihr Studium abbrechen. Die Erhebung des Jahres 2017 umfasst 2024 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The StudStart study examines why students change subject or drop out in their first year. The 2017 data cover 2024 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studierende</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:2</identifier><datestamp>2025-03-18T14:36:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.absolweg.plus</identifier>
          <creators><creator><creatorName nameType="Personal">Lindwedel, Ronja</creatorName><affiliation>Universität Musterstadt</affiliation></creator></creators>
          <titles>
            <title xml:lang="de">Berufswege nach dem Hochschulabschluss (AbsolWeg) – Zusatzbefragung</title>
            <title xml:lang="en">Careers after Graduation (AbsolWeg) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2023</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Berufseinstieg</subject>
            <subject xml:lang="de">Einkommen</subject>
            <subject xml:lang="de">Arbeitsmarkt</subject>
            <subject xml:lang="en">career entry</subject>
            <subject xml:lang="en">income</subject>
            <subject xml:lang="en">labour market</subject>
          </subjects>
          <dates><date dateType="Collected">2022-09/2022-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie AbsolWeg untersucht, wie der Einstieg in den Arbeitsmarkt gelingt und wovon das Einkommen abhängt. Die Erhebung des Jahres 2022 umfasst 8366 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The AbsolWeg study examines how graduates enter the labour market and what their income depends on. The 2022 data cover 8366 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Personen mit einem ersten Hochschulabschluss</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Hochschulabsolventen</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:3</identifier><datestamp>2025-03-09T11:51:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.promopanel.plus</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Çelikkaya, Annika</creatorName><affiliation>Universität Musterstadt</affiliation></creator>
            <creator><creatorName nameType="Personal">Eichwald, Friederike</creatorName><affiliation>Universität Musterstadt</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Promotionsbedingungen und Karriereziele (PromoPanel) – Zusatzbefragung</title>
            <title xml:lang="en">Doctoral Conditions and Career Goals (PromoPanel) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2019</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Promotion</subject>
            <subject xml:lang="de">wissenschaftlicher Nachwuchs</subject>
            <subject xml:lang="de">Betreuung</subject>
            <subject xml:lang="en">doctorate</subject>
            <subject xml:lang="en">early-career researchers</subject>
            <subject xml:lang="en">supervision</subject>
          </subjects>
          <dates><date dateType="Collected">2018-09/2018-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie PromoPanel untersucht, wie Betreuung und Finanzierung den Verlauf einer Promotion prägen. Die Erhebung des Jahres 2018 umfasst 3275 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The PromoPanel study examines how supervision and funding shape the course of a doctorate. The 2018 data cover 3275 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Registrierte Promovierende aller Fächer</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Promovierende; Promovierte</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:4</identifier><datestamp>2025-03-09T13:00:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.studgeld.plus</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Quellmalz, Tobias</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
            <creator><creatorName nameType="Personal">Dornbusch, Oskar</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
            <creator><creatorName nameType="Personal">Hollerbach, Matthis</creatorName><affiliation>Pädagogische Hochschule Beispielhausen</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Studienfinanzierung und Wohnen (StudGeld) – Zusatzbefragung</title>
            <title xml:lang="en">Student Finance and Housing (StudGeld) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2020</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienfinanzierung</subject>
            <subject xml:lang="de">Erwerbstätigkeit</subject>
            <subject xml:lang="de">Wohnsituation</subject>
            <subject xml:lang="en">student finance</subject>
            <subject xml:lang="en">employment</subject>
            <subject xml:lang="en">housing</subject>
          </subjects>
          <dates><date dateType="Collected">2019-09/2019-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie StudGeld untersucht, wovon Studierende leben und wie sich Nebenjobs auf die Studiendauer auswirken. Die Erhebung des Jahres 2019 umfasst 3300 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The StudGeld study examines what students live on and how part-time work affects time to degree. The 2019 data cover 3300 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Studierende im Vollzeitstudium</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studierende</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:5</identifier><datestamp>2025-04-03T15:33:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.abiwahl.plus</identifier>
          <creators><creator><creatorName nameType="Personal">Lindwedel, Henrik</creatorName><affiliation>Universität Musterstadt</affiliation></creator></creators>
          <titles>
            <title xml:lang="de">Entscheidungen nach dem Abitur (AbiWahl) – Zusatzbefragung</title>
            <title xml:lang="en">Decisions after the Abitur (AbiWahl) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2020</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienberechtigte</subject>
            <subject xml:lang="de">Berufsorientierung</subject>
            <subject xml:lang="de">Beratung</subject>
            <subject xml:lang="en">school leavers</subject>
            <subject xml:lang="en">career guidance</subject>
            <subject xml:lang="en">counselling</subject>
          </subjects>
          <dates><date dateType="Collected">2019-09/2019-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie AbiWahl untersucht, wer sich für ein Studium und wer sich für eine Ausbildung entscheidet. Die Erhebung des Jahres 2019 umfasst 1084 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The AbiWahl study examines who opts for a degree and who for an apprenticeship. The 2019 data cover 1084 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Schulabgängerinnen und Schulabgänger mit Hochschulreife</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studienzugangsberechtigte; Schulabgänger</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:6</identifier><datestamp>2025-04-08T17:41:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.lehrehoch.plus</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Eichwald, Annika</creatorName><affiliation>Pädagogische Hochschule Beispielhausen</affiliation></creator>
            <creator><creatorName nameType="Personal">Ostrowitz, Merle</creatorName><affiliation>Universität Musterstadt</affiliation></creator>
            <creator><creatorName nameType="Personal">Imhäuser, Jonas</creatorName><affiliation>Pädagogische Hochschule Beispielhausen</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Lehrpraxis an Hochschulen (LehreHoch) – Zusatzbefragung</title>
            <title xml:lang="en">Teaching Practice at Universities (LehreHoch) – Supplementary survey</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2023</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Hochschuldidaktik</subject>
            <subject xml:lang="de">Prüfung</subject>
            <subject xml:lang="de">Onlinelehre</subject>
            <subject xml:lang="en">university teaching</subject>
            <subject xml:lang="en">examination</subject>
            <subject xml:lang="en">online teaching</subject>
          </subjects>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Die Studie LehreHoch untersucht, wie Lehrende Präsenz- und Onlinelehre verbinden und Prüfungen gestalten. Die Erhebung des Jahres 2022 umfasst 2965 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</description>
            <description xml:lang="en" descriptionType="Abstract">The LehreHoch study examines how lecturers combine classroom and online teaching and design exams. The 2022 data cover 2965 cases. The dataset holds scale scores, social background and weights.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Hauptberuflich Lehrende an Universitäten und Fachhochschulen</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: wissenschaftliches Personal</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:7</identifier><datestamp>2025-02-13T13:17:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.studstart.plus.fragebogen</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Kranichfeld, Paulina</creatorName><affiliation>Institut für Bildungsforschung Neuendorf</affiliation></creator>
            <creator><creatorName nameType="Personal">Jablonka, Nele</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Online-Fragebogen zum ersten Semester</title>
            <title xml:lang="en">Online questionnaire on the first semester</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2018</publicationYear>
          <resourceType resourceTypeGeneral="Dataset">Umfrage- und Aggregatdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienabbruch</subject>
            <subject xml:lang="de">Studienwahl</subject>
            <subject xml:lang="de">Hochschule</subject>
            <subject xml:lang="en">dropout</subject>
            <subject xml:lang="en">choice of subject</subject>
            <subject xml:lang="en">higher education</subject>
          </subjects>
          <dates><date dateType="Collected">2017-09/2017-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsPartOf">10.5072/hsw.studstart.plus</relatedIdentifier></relatedIdentifiers>
          <rightsList><rights>Download</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Antworten von 2024 Studierenden zu Fachwahl, Finanzierung und Zweifeln am Studium.</description>
            <description xml:lang="en" descriptionType="Abstract">Answers of 2024 students on their choice of subject, their funding and their doubts.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studierende</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:8</identifier><datestamp>2025-02-13T13:18:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.studstart.plus.interviews</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Kranichfeld, Paulina</creatorName><affiliation>Institut für Bildungsforschung Neuendorf</affiliation></creator>
            <creator><creatorName nameType="Personal">Jablonka, Nele</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Leitfadeninterviews nach dem Fachwechsel</title>
            <title xml:lang="en">Guided interviews after a change of subject</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2018</publicationYear>
          <resourceType resourceTypeGeneral="Text">Interviewdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienabbruch</subject>
            <subject xml:lang="de">Studienwahl</subject>
            <subject xml:lang="de">Hochschule</subject>
            <subject xml:lang="en">dropout</subject>
            <subject xml:lang="en">choice of subject</subject>
            <subject xml:lang="en">higher education</subject>
          </subjects>
          <dates><date dateType="Collected">2017-09/2017-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsPartOf">10.5072/hsw.studstart.plus</relatedIdentifier></relatedIdentifiers>
          <rightsList><rights>Delivery</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Anonymisierte Transkripte von 36 Gesprächen mit Studierenden, die ihr Fach gewechselt haben.</description>
            <description xml:lang="en" descriptionType="Abstract">Anonymised transcripts of 36 conversations with students who changed their subject.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studierende</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
<record>
  <header><identifier>oai:datacite.example.org:9</identifier><datestamp>2025-02-13T13:19:00Z</datestamp><setSpec>BSP.HSW</setSpec></header>
  <metadata>
    <oai_datacite xmlns="http://schema.datacite.org/oai/oai-1.1/">
      <schemaVersion>4</schemaVersion>
      <datacentreSymbol>BSP.HSW</datacentreSymbol>
      <payload>
        <resource xmlns="http://datacite.org/schema/kernel-4">
          <identifier identifierType="DOI">10.5072/hsw.studstart.plus.videos</identifier>
          <creators>
            <creator><creatorName nameType="Personal">Kranichfeld, Paulina</creatorName><affiliation>Institut für Bildungsforschung Neuendorf</affiliation></creator>
            <creator><creatorName nameType="Personal">Jablonka, Nele</creatorName><affiliation>Technische Universität Altenfurt</affiliation></creator>
          </creators>
          <titles>
            <title xml:lang="de">Videoaufnahmen aus Erstsemestertutorien</title>
            <title xml:lang="en">Video recordings of first-year tutorials</title>
          </titles>
          <publisher>FDZ Hochschule und Wissenschaft</publisher>
          <publicationYear>2018</publicationYear>
          <resourceType resourceTypeGeneral="Audiovisual">Beobachtungsdaten</resourceType>
          <subjects>
            <subject xml:lang="de">Studienabbruch</subject>
            <subject xml:lang="de">Studienwahl</subject>
            <subject xml:lang="de">Hochschule</subject>
            <subject xml:lang="en">dropout</subject>
            <subject xml:lang="en">choice of subject</subject>
            <subject xml:lang="en">higher education</subject>
          </subjects>
          <dates><date dateType="Collected">2017-09/2017-11</date></dates>
          <alternateIdentifiers><alternateIdentifier alternateIdentifierType="VerbundFDB">1</alternateIdentifier></alternateIdentifiers>
          <relatedIdentifiers><relatedIdentifier relatedIdentifierType="DOI" relationType="IsPartOf">10.5072/hsw.studstart.plus</relatedIdentifier></relatedIdentifiers>
          <rightsList><rights>OnSite</rights></rightsList>
          <descriptions>
            <description xml:lang="de" descriptionType="Abstract">Aufzeichnungen von 18 Tutorien in Physik und Germanistik, jeweils mit zwei Kameras.</description>
            <description xml:lang="en" descriptionType="Abstract">Recordings of 18 tutorials in physics and German studies, each with two cameras.</description>
            <description xml:lang="de" descriptionType="Methods">Grundgesamtheit: Studienanfängerinnen und Studienanfänger an staatlichen Hochschulen</description>
            <description xml:lang="de" descriptionType="Methods">Erhebungseinheit: Studierende</description>
            <description xml:lang="de" descriptionType="Other">Erfundene Beispieldaten.</description>
          </descriptions>
          <geoLocations><geoLocation><geoLocationPlace>Deutschland</geoLocationPlace></geoLocation></geoLocations>
        </resource>
      </payload>
    </oai_datacite>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
