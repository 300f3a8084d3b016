<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up sample data: no study, person or institution here exists. -->
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">
<responseDate>2025-11-01T01:00:00Z</responseDate>
<request verb="ListRecords" metadataPrefix="oai_ddi25">https://ddi.example.org/oai</request>
<ListRecords>
<record>
  <header><identifier>oai:ddi.example.org:1</identifier><datestamp>2025-08-19T13:00:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <codeBook xmlns="ddi:codebook:2_5" version="2.5">
      <stdyDscr>
        <citation>
          <titlStmt>
            <titl xml:lang="de">Verläufe der dualen Ausbildung (AzubiPanel) – Pilotstudie</titl>
            <parTitl xml:lang="en">Pathways through Dual Vocational Training (AzubiPanel) – Pilot study</parTitl>
            <IDNo agency="DOI">10.5072/dzbb.azubipanel.pilot</IDNo>
            <IDNo agency="VerbundFDB">1</IDNo>
          </titlStmt>
          <rspStmt>
            <AuthEnty affiliation="Universität Musterstadt">Lindwedel, Paulina</AuthEnty>
            <AuthEnty affiliation="Pädagogische Hochschule Beispielhausen">Çelikkaya, Friederike</AuthEnty>
            <AuthEnty affiliation="Technische Universität Altenfurt">Kranichfeld, Judith</AuthEnty>
          </rspStmt>
          <distStmt><distrbtr>Datenzentrum Berufliche Bildung</distrbtr><distDate date="2018-07-23"/></distStmt>
        </citation>
        <stdyInfo>
          <subject>
            <keyword xml:lang="de">duale Ausbildung</keyword>
            <keyword xml:lang="en">apprenticeship</keyword>
            <keyword xml:lang="de">Vertragslösung</keyword>
            <keyword xml:lang="en">contract termination</keyword>
            <keyword xml:lang="de">Ausbildungsqualität</keyword>
            <keyword xml:lang="en">training quality</keyword>
          </subject>
          <abstract xml:lang="de">Die Studie AzubiPanel untersucht, warum Ausbildungsverträge vorzeitig gelöst werden. Die Erhebung des Jahres 2017 umfasst 1942 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</abstract>
          <abstract xml:lang="en">The AzubiPanel study examines why apprenticeship contracts end early. The 2017 data cover 1942 cases. The dataset holds scale scores, social background and weights.</abstract>
          <sumDscr>
            <collDate event="start" date="2017-01"/>
            <collDate event="end" date="2017-02"/>
            <nation abbr="DE">Deutschland</nation>
            <anlyUnit xml:lang="de">Auszubildende; Betriebe</anlyUnit>
            <universe xml:lang="de">Auszubildende im ersten Lehrjahr und ihre Betriebe</universe>
            <universe xml:lang="en">First-year apprentices and their companies</universe>
            <dataKind xml:lang="de">Umfrage- und Aggregatdaten</dataKind>
          </sumDscr>
        </stdyInfo>
        <method>
          <dataColl>
            <timeMeth xml:lang="de">Querschnitt</timeMeth>
            <sampProc xml:lang="de">Quotenstichprobe</sampProc>
            <collMode xml:lang="de">Telefonisches Interview</collMode>
          </dataColl>
        </method>
        <dataAccs><useStmt><restrctn xml:lang="de">Nach Registrierung</restrctn></useStmt></dataAccs>
        <notes xml:lang="de">Erfundene Beispieldaten.</notes>
      </stdyDscr>
      <fileDscr ID="F1"><fileTxt><fileName>pilot</fileName></fileTxt></fileDscr>
      <dataDscr>
        <var name="id" files="F1">
          <labl xml:lang="de">Fallnummer</labl>
          <labl xml:lang="en">Case number</labl>
        </var>
        <var name="alter" files="F1">
          <labl xml:lang="de">Alter in Jahren</labl>
          <labl xml:lang="en">Age in years</labl>
        </var>
        <var name="abschluss" files="F1">
          <labl xml:lang="de">Höchster Schulabschluss</labl>
          <labl xml:lang="en">Highest school certificate</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">Hauptschulabschluss</labl>
            <labl xml:lang="en">Lower secondary</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">Mittlerer Abschluss</labl>
            <labl xml:lang="en">Intermediate</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">Hochschulreife</labl>
            <labl xml:lang="en">Upper secondary</labl>
          </catgry>
        </var>
        <var name="zufried" files="F1">
          <labl xml:lang="de">Zufriedenheit mit dem Betrieb</labl>
          <labl xml:lang="en">Satisfaction with the company</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">gering</labl>
            <labl xml:lang="en">low</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">mittel</labl>
            <labl xml:lang="en">medium</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">hoch</labl>
            <labl xml:lang="en">high</labl>
          </catgry>
        </var>
      </dataDscr>
    </codeBook>
  </metadata>
</record>
<record>
  <header><identifier>oai:ddi.example.org:2</identifier><datestamp>2025-08-09T11:41:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <codeBook xmlns="ddi:codebook:2_5" version="2.5">
      <stdyDscr>
        <citation>
          <titlStmt>
            <titl xml:lang="de">Weiterbildung im Erwerbsleben (WeiterLernen) – Pilotstudie</titl>
            <parTitl xml:lang="en">Continuing Education in Working Life (WeiterLernen) – Pilot study</parTitl>
            <IDNo agency="DOI">10.5072/dzbb.weiterlernen.pilot</IDNo>
            <IDNo agency="VerbundFDB">1</IDNo>
          </titlStmt>
          <rspStmt>
            <AuthEnty affiliation="Universität Musterstadt">Imhäuser, Kilian</AuthEnty>
            <AuthEnty affiliation="Universität Musterstadt">Quellmalz, Tobias</AuthEnty>
            <AuthEnty affiliation="Pädagogische Hochschule Beispielhausen">Kranichfeld, Matthis</AuthEnty>
          </rspStmt>
          <distStmt><distrbtr>Datenzentrum Berufliche Bildung</distrbtr><distDate date="2016-09-10"/></distStmt>
        </citation>
        <stdyInfo>
          <subject>
            <keyword xml:lang="de">Weiterbildung</keyword>
            <keyword xml:lang="en">continuing education</keyword>
            <keyword xml:lang="de">lebenslanges Lernen</keyword>
            <keyword xml:lang="en">lifelong learning</keyword>
            <keyword xml:lang="de">Qualifikation</keyword>
            <keyword xml:lang="en">qualification</keyword>
          </subject>
          <abstract xml:lang="de">Die Studie WeiterLernen untersucht, wer an Weiterbildung teilnimmt und wer sie bezahlt. Die Erhebung des Jahres 2015 umfasst 909 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</abstract>
          <abstract xml:lang="en">The WeiterLernen study examines who takes part in continuing education and who pays for it. The 2015 data cover 909 cases. The dataset holds scale scores, social background and weights.</abstract>
          <sumDscr>
            <collDate event="start" date="2015-01"/>
            <collDate event="end" date="2015-02"/>
            <nation abbr="DE">Deutschland</nation>
            <anlyUnit xml:lang="de">Erwachsene</anlyUnit>
            <universe xml:lang="de">Erwerbstätige im Alter von 25 bis 64 Jahren</universe>
            <universe xml:lang="en">People in work aged 25 to 64</universe>
            <dataKind xml:lang="de">Umfrage- und Aggregatdaten</dataKind>
          </sumDscr>
        </stdyInfo>
        <method>
          <dataColl>
            <timeMeth xml:lang="de">Querschnitt</timeMeth>
            <sampProc xml:lang="de">Quotenstichprobe</sampProc>
            <collMode xml:lang="de">Telefonisches Interview</collMode>
          </dataColl>
        </method>
        <dataAccs><useStmt><restrctn xml:lang="de">Nach Registrierung</restrctn></useStmt></dataAccs>
        <notes xml:lang="de">Erfundene Beispieldaten.</notes>
      </stdyDscr>
      <fileDscr ID="F1"><fileTxt><fileName>pilot</fileName></fileTxt></fileDscr>
      <dataDscr>
        <var name="id" files="F1">
          <labl xml:lang="de">Fallnummer</labl>
          <labl xml:lang="en">Case number</labl>
        </var>
        <var name="alter" files="F1">
          <labl xml:lang="de">Alter in Jahren</labl>
          <labl xml:lang="en">Age in years</labl>
        </var>
        <var name="abschluss" files="F1">
          <labl xml:lang="de">Höchster Schulabschluss</labl>
          <labl xml:lang="en">Highest school certificate</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">Hauptschulabschluss</labl>
            <labl xml:lang="en">Lower secondary</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">Mittlerer Abschluss</labl>
            <labl xml:lang="en">Intermediate</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">Hochschulreife</labl>
            <labl xml:lang="en">Upper secondary</labl>
          </catgry>
        </var>
        <var name="zufried" files="F1">
          <labl xml:lang="de">Zufriedenheit mit dem Betrieb</labl>
          <labl xml:lang="en">Satisfaction with the company</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">gering</labl>
            <labl xml:lang="en">low</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">mittel</labl>
            <labl xml:lang="en">medium</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">hoch</labl>
            <labl xml:lang="en">high</labl>
          </catgry>
        </var>
      </dataDscr>
    </codeBook>
  </metadata>
</record>
<record>
  <header><identifier>oai:ddi.example.org:3</identifier><datestamp>2025-04-09T18:56:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <codeBook xmlns="ddi:codebook:2_5" version="2.5">
      <stdyDscr>
        <citation>
          <titlStmt>
            <titl xml:lang="de">Grundbildung am Arbeitsplatz (GrundBild) – Pilotstudie</titl>
            <parTitl xml:lang="en">Basic Skills at Work (GrundBild) – Pilot study</parTitl>
            <IDNo agency="DOI">10.5072/dzbb.grundbild.pilot</IDNo>
            <IDNo agency="VerbundFDB">1</IDNo>
          </titlStmt>
          <rspStmt>
            <AuthEnty affiliation="Institut für Bildungsforschung Neuendorf">Möwenthal, Annika</AuthEnty>
            <AuthEnty affiliation="Pädagogische Hochschule Beispielhausen">Dornbusch, Merle</AuthEnty>
          </rspStmt>
          <distStmt><distrbtr>Datenzentrum Berufliche Bildung</distrbtr><distDate date="2020-04-15"/></distStmt>
        </citation>
        <stdyInfo>
          <subject>
            <keyword xml:lang="de">Grundbildung</keyword>
            <keyword xml:lang="en">basic skills</keyword>
            <keyword xml:lang="de">Literalität</keyword>
            <keyword xml:lang="en">literacy</keyword>
            <keyword xml:lang="de">Arbeitsplatz</keyword>
            <keyword xml:lang="en">workplace</keyword>
          </subject>
          <abstract xml:lang="de">Die Studie GrundBild untersucht, welche Lese- und Rechenanforderungen einfache Tätigkeiten stellen. Die Erhebung des Jahres 2019 umfasst 7173 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</abstract>
          <abstract xml:lang="en">The GrundBild study examines which literacy and numeracy demands unskilled jobs make. The 2019 data cover 7173 cases. The dataset holds scale scores, social background and weights.</abstract>
          <sumDscr>
            <collDate event="start" date="2019-01"/>
            <collDate event="end" date="2019-02"/>
            <nation abbr="DE">Deutschland</nation>
            <anlyUnit xml:lang="de">Erwachsene; Betriebe</anlyUnit>
            <universe xml:lang="de">Beschäftigte in Helfertätigkeiten</universe>
            <universe xml:lang="en">Employees in unskilled jobs</universe>
            <dataKind xml:lang="de">Kompetenz- und Leistungsdaten</dataKind>
          </sumDscr>
        </stdyInfo>
        <method>
          <dataColl>
            <timeMeth xml:lang="de">Querschnitt</timeMeth>
            <sampProc xml:lang="de">Quotenstichprobe</sampProc>
            <collMode xml:lang="de">Telefonisches Interview</collMode>
          </dataColl>
        </method>
        <dataAccs><useStmt><restrctn xml:lang="de">Nach Registrierung</restrctn></useStmt></dataAccs>
        <notes xml:lang="de">Erfundene Beispieldaten.</notes>
      </stdyDscr>
      <fileDscr ID="F1"><fileTxt><fileName>pilot</fileName></fileTxt></fileDscr>
      <dataDscr>
        <var name="id" files="F1">
          <labl xml:lang="de">Fallnummer</labl>
          <labl xml:lang="en">Case number</labl>
        </var>
        <var name="alter" files="F1">
          <labl xml:lang="de">Alter in Jahren</labl>
          <labl xml:lang="en">Age in years</labl>
        </var>
        <var name="abschluss" files="F1">
          <labl xml:lang="de">Höchster Schulabschluss</labl>
          <labl xml:lang="en">Highest school certificate</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">Hauptschulabschluss</labl>
            <labl xml:lang="en">Lower secondary</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">Mittlerer Abschluss</labl>
            <labl xml:lang="en">Intermediate</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">Hochschulreife</labl>
            <labl xml:lang="en">Upper secondary</labl>
          </catgry>
        </var>
        <var name="zufried" files="F1">
          <labl xml:lang="de">Zufriedenheit mit dem Betrieb</labl>
          <labl xml:lang="en">Satisfaction with the company</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">gering</labl>
            <labl xml:lang="en">low</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">mittel</labl>
            <labl xml:lang="en">medium</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">hoch</labl>
            <labl xml:lang="en">high</labl>
          </catgry>
        </var>
      </dataDscr>
    </codeBook>
  </metadata>
</record>
<record>
  <header><identifier>oai:ddi.example.org:4</identifier><datestamp>2025-05-03T11:26:00Z</datestamp><setSpec>904</setSpec></header>
  <metadata>
    <codeBook xmlns="ddi:codebook:2_5" version="2.5">
      <stdyDscr>
        <citation>
          <titlStmt>
            <titl xml:lang="de">Wege aus dem Übergangssystem (Brücke) – Pilotstudie</titl>
            <parTitl xml:lang="en">Routes out of the Transition System (Brücke) – Pilot study</parTitl>
            <IDNo agency="DOI">10.5072/dzbb.bruecke.pilot</IDNo>
            <IDNo agency="VerbundFDB">1</IDNo>
          </titlStmt>
          <rspStmt><AuthEnty affiliation="Institut für Bildungsforschung Neuendorf">Ostrowitz, Jonas</AuthEnty></rspStmt>
          <distStmt><distrbtr>Datenzentrum Berufliche Bildung</distrbtr><distDate date="2017-01-03"/></distStmt>
        </citation>
        <stdyInfo>
          <subject>
            <keyword xml:lang="de">Berufsvorbereitung</keyword>
            <keyword xml:lang="en">vocational preparation</keyword>
            <keyword xml:lang="de">Jugendarbeitslosigkeit</keyword>
            <keyword xml:lang="en">youth unemployment</keyword>
            <keyword xml:lang="de">Mentoring</keyword>
            <keyword xml:lang="en">mentoring</keyword>
          </subject>
          <abstract xml:lang="de">Die Studie Brücke untersucht, welche Maßnahmen in eine Ausbildung führen. Die Erhebung des Jahres 2016 umfasst 2286 Fälle. Der Datensatz enthält Skalenwerte, Angaben zum sozialen Hintergrund und Gewichte.</abstract>
          <abstract xml:lang="en">The Brücke study examines which programmes lead to an apprenticeship. The 2016 data cover 2286 cases. The dataset holds scale scores, social background and weights.</abstract>
          <sumDscr>
            <collDate event="start" date="2016-01"/>
            <collDate event="end" date="2016-02"/>
            <nation abbr="DE">Deutschland</nation>
            <anlyUnit xml:lang="de">Jugendliche; Berufsanfänger</anlyUnit>
            <universe xml:lang="de">Jugendliche in berufsvorbereitenden Maßnahmen</universe>
            <universe xml:lang="en">Young people in pre-vocational programmes</universe>
            <dataKind xml:lang="de">Umfrage- und Aggregatdaten</dataKind>
          </sumDscr>
        </stdyInfo>
        <method>
          <dataColl>
            <timeMeth xml:lang="de">Querschnitt</timeMeth>
            <sampProc xml:lang="de">Quotenstichprobe</sampProc>
            <collMode xml:lang="de">Telefonisches Interview</collMode>
          </dataColl>
        </method>
        <dataAccs><useStmt><restrctn xml:lang="de">Nach Registrierung</restrctn></useStmt></dataAccs>
        <notes xml:lang="de">Erfundene Beispieldaten.</notes>
      </stdyDscr>
      <fileDscr ID="F1"><fileTxt><fileName>pilot</fileName></fileTxt></fileDscr>
      <dataDscr>
        <var name="id" files="F1">
          <labl xml:lang="de">Fallnummer</labl>
          <labl xml:lang="en">Case number</labl>
        </var>
        <var name="alter" files="F1">
          <labl xml:lang="de">Alter in Jahren</labl>
          <labl xml:lang="en">Age in years</labl>
        </var>
        <var name="abschluss" files="F1">
          <labl xml:lang="de">Höchster Schulabschluss</labl>
          <labl xml:lang="en">Highest school certificate</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">Hauptschulabschluss</labl>
            <labl xml:lang="en">Lower secondary</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">Mittlerer Abschluss</labl>
            <labl xml:lang="en">Intermediate</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">Hochschulreife</labl>
            <labl xml:lang="en">Upper secondary</labl>
          </catgry>
        </var>
        <var name="zufried" files="F1">
          <labl xml:lang="de">Zufriedenheit mit dem Betrieb</labl>
          <labl xml:lang="en">Satisfaction with the company</labl>
          <catgry>
            <catValu>1</catValu>
            <labl xml:lang="de">gering</labl>
            <labl xml:lang="en">low</labl>
          </catgry>
          <catgry>
            <catValu>2</catValu>
            <labl xml:lang="de">mittel</labl>
            <labl xml:lang="en">medium</labl>
          </catgry>
          <catgry>
            <catValu>3</catValu>
            <labl xml:lang="de">hoch</labl>
            <labl xml:lang="en">high</labl>
          </catgry>
        </var>
      </dataDscr>
    </codeBook>
  </metadata>
</record>
</ListRecords>
</OAI-PMH>
