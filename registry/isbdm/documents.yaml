# The pages of ISBDM that are about no one element. Their text and figures arrive by the mirror.

name: ISBDM
credit: From ISBD for Manifestation, IFLA (Gordon Dunsire and Mirna Willer, editors), CC BY 4.0. The layout and the links are this registry's.

selectors:
  # The column beside the text holds a menu, but for the glossary's preface. A diagram has no columns.
  content: main .col-md-7, main .col-md-5 > p, main > .row:has(> h3)
  title: h3, .tptit
  passages: .guid, .seeAlso, .seeAlsoAdd
  stipulations: .stip
  records: h3 ~ div:has(.xampleHeader)
  rows: .row:has(> .border:not(.col-md-7)), .row.border
  header_rows: .vesHeader, .row.bolded
  headwords: .vesValue
  # Buttons, and the heading row of a full example.
  ignore: .linkEx, .linkEdco, .xampleHeader

icons: {.bi-book: 📖, .bi-zoom-in: 🔍}

figures:
  - images/x001.png
  - images/x002.png
  - images/x003.png
  - images/x004.png
  - images/x005.png
  - images/x006.png
  - images/x007.png
  - images/x008.png
  - images/x009.png
  - images/x010.png
  - images/x011.png
  - images/x012.png
  - images/x013.png

contents:
  - title: ISBD for Manifestation
    page: ./
    also: docs/siteMap.html
    below:
      - title: Introduction
        page: docs/intro/
        below:
          - title: Manifestation entity
            page: docs/intro/i024.html
          - title: Manifestation elements
            page: docs/intro/i021.html
            below:
              - title: Granularity
                page: docs/intro/i026.html
              - title: Mandatory elements
                page: docs/intro/i022.html
              - title: Repeatable elements
                page: docs/intro/i023.html
          - title: Entities related to manifestation
            page: docs/intro/i001.html
          - title: Terminology
            page: docs/intro/i002.html
          - title: Sources of information
            page: docs/intro/i003.html
            below:
              - title: The manifestation
                page: docs/intro/i004.html
              - title: External sources
                page: docs/intro/i005.html
          - title: Metadata utility and processing
            page: docs/intro/i006.html
          - title: Language and script
            page: docs/intro/i007.html
          - title: Reproductions
            page: docs/intro/i014.html
          - title: Collections
            page: docs/intro/i025.html
          - title: Element values
            page: docs/intro/i008.html
      - title: Assessment
        page: docs/assess/
        below:
          - title: Manifestation boundaries
            page: docs/assess/p022.html
          - title: Number of units
            page: docs/assess/p010.html
            below:
              - title: Manifestation that is a single unit
                page: docs/assess/p023.html
              - title: Manifestation that is more than one unit
                page: docs/assess/p024.html
          - title: Number of expressions
            page: docs/assess/p011.html
            below:
              - title: Manifestation that embodies one expression
                page: docs/assess/p015.html
              - title: Manifestation that embodies more than one expression
                page: docs/assess/p016.html
              - title: Manifestation that embodies augmented expressions
                page: docs/assess/p027.html
              - title: Manifestation that embodies collected expressions
                page: docs/assess/p025.html
              - title: Manifestation that embodies parallel expressions
                page: docs/assess/p026.html
          - title: Completeness of content
            page: docs/assess/p012.html
            below:
              - title: Manifestation that embodies a static work
                page: docs/assess/p017.html
              - title: Manifestation that embodies an issue of a diachronic work
                page: docs/assess/p020.html
              - title: Manifestation that embodies a diachronic work
                page: docs/assess/p018.html
          - title: Describing the manifestation
            page: docs/assess/p019.html
      - title: Statements
        page: docs/statements/
        below:
          - title: General stipulations for manifestation statement elements
            page: docs/statements/general.html
          - title: Rules for transcription
            page: docs/statements/transcription.html
            below:
              - title: Examples of transcription
                page: docs/statements/transcriptex.html
      - title: Notes
        page: docs/notes/
        below:
          - title: General stipulations for note elements
            page: docs/notes/general.html
      - title: Attributes
        page: docs/attributes/
        below:
          - title: General stipulations for attribute elements
            page: docs/attributes/general.html
      - title: Relationships
        page: docs/relationships/
        below:
          - title: General stipulations for relationship elements
            page: docs/relationships/general.html
          - title: Related agent entities
            page: docs/relationships/agents.html
          - title: Related resource entities
            page: docs/relationships/resources.html
          - title: Relationship elements for place and time-span entities
            page: docs/relationships/placetimes.html
          - title: Related nomen entity
            page: docs/relationships/nomens.html
      - title: Values
        page: docs/ves/
        below:
          - title: ISBDM Bibliographic Format value vocabulary
            link: docs/ves/1240.html
          - title: ISBDM Binding value vocabulary
            link: docs/ves/1241.html
          - title: ISBDM Category of Carrier value vocabulary
            link: docs/ves/1022.html
          - title: ISBDM Category of Content value vocabulary
            link: docs/ves/1264.html
          - title: ISBDM Designation of Sound Channels value vocabulary
            link: docs/ves/1285.html
          - title: ISBDM Extent of Aggregated Content value vocabulary
            link: docs/ves/1278.html
          - title: ISBDM Extent of Unitary Structure value vocabulary
            link: docs/ves/1275.html
          - title: ISBDM Layout of Embodied Content value vocabulary
            link: docs/ves/1288.html
          - title: ISBDM Manufacturing Process value vocabulary
            link: docs/ves/1256.html
          - title: ISBDM Media Type value vocabulary
            link: docs/ves/1218.html
          - title: ISBDM Regional Encoding value vocabulary
            link: docs/ves/1283.html
          - title: ISBDM Unitary Structure value vocabulary
            link: docs/ves/1262.html
          - title: ISBDM string encoding schemes
            page: docs/ves/ISBDMSES.html
            below:
              - title: Agent SES
                page: docs/ves/ISBDMSESAge.html
              - title: Collective Agent SES
                page: docs/ves/ISBDMSESCol.html
              - title: Expression SES
                page: docs/ves/ISBDMSESExp.html
              - title: Item SES
                page: docs/ves/ISBDMSESIte.html
              - title: Manifestation SES
                page: docs/ves/ISBDMSESMan.html
                below:
                  - title: Extent of manifestation SES
                    page: docs/ves/ISBDMSES1023.html
              - title: Nomen
                below:
                  - title: Chronological designation SES
                    page: docs/ves/ISBDMSES1116.html
                  - title: Compound title SES
                    page: docs/ves/ISBDMSES1037.html
                  - title: Numeric designation SES
                    page: docs/ves/ISBDMSES1117.html
              - title: Person SES
                page: docs/ves/ISBDMSESPer.html
              - title: Place SES
                page: docs/ves/ISBDMSESPla.html
              - title: Time-span SES
                page: docs/ves/ISBDMSESTim.html
              - title: Work SES
                page: docs/ves/ISBDMSESWor.html
          - title: Display of ISBDM metadata
            page: docs/ves/ISBDMDisplay.html
            below:
              - title: Order of elements
                page: docs/ves/ISBDMOrder.html
      - title: Glossary
        page: docs/glossary/
      - title: Examples
        page: docs/fullex/
        below:
          - title: كليلة ودمنة (1973؛ الشركة الوطنية للنشر والتوزيع؛ مجلد؛ غلاف مقوى)
            page: docs/fullex/fx024.html
          - title: الوصف المقنن للكتب، دروس وتمارين محلولة (2012؛ ديوان المطبوعات الجامعية؛ مجلد؛ غلاف ورقي)
            page: docs/fullex/fx087.html
          - title: 图书馆阅读障碍症人群服务研究 (2019; 图家图书馆出版社; 册)
            page: docs/fullex/fx057.html
          - title: Съкровищница (2018; Народна библиотека “Св. св. Кирил и Методий”; том + компютърен диск)
            page: docs/fullex/fx075.html
          - title: Кућа на Пуовом углу (1952; Дечја књига; свеска; картон)
            page: docs/fullex/fx023.html
          - title: Видатнi вченi Нацiональноï академiï наук Украïнi (1998; Нацiональна бiблiотека Украïнi iменi В.I. Веренадського; том)
            page: docs/fullex/fx076.html
          - title: 90 vjet Bibliotekë Kombëtare (2011; Biblioteka Kombëtare e Shqipërisë; object)
            page: docs/fullex/fx067.html
          - title: Absurd drama (1978; Penguin Books; volume)
            page: docs/fullex/fx007.html
          - title: Algerie a travers les ages (2000; Cerist; disque informatique; version française)
            page: docs/fullex/fx040.html
          - title: Asterix and the gowden heuk (2014; Itchy Coo; volume)
            page: docs/fullex/fx059.html
          - title: Biblioteka 42 (2000-; Naklada Jesenski i Turk; svezak)
            page: docs/fullex/fx020.html
          - title: Biblioteka Vjeverica (1957-1998, Mladost; svezak)
            page: docs/fullex/fx011.html
          - title: Biographical dictionary of Scottish women (2007; Edinburgh University Press; volume; perfect binding)
            page: docs/fullex/fx085.html
          - title: Black Lizard big book of locked-room mysteries (2014; Vintage Books; volume; perfect binding)
            page: docs/fullex/fx050.html
          - title: Bridget Riley (2019; National Galleries of Scotland; sheet)
            page: docs/fullex/fx054.html
          - title: Burleska pro klarinet a klavír (1945-03-26; Vostřák, Zbyněk; sheet)
            page: docs/fullex/fx029.html
          - title: Catalogue of shipwrecked books (2018; William Collins; volume; case binding)
            page: docs/fullex/fx042.html
          - title: CD-S303 owner's manual (2021; Yamaha Corporation; online resource)
            page: docs/fullex/fx070.html
          - title: Charles Rennie Mackintosh (2002; Thames & Hudson; volume)
            page: docs/fullex/fx072.html
          - title: Coffee (2003; Tate; card)
            page: docs/fullex/fx066.html
          - title: Collection (Bibliothèque nationale de France, département Cartes et plans)
            page: docs/fullex/fx078.html
          - title: Corso delli fiumi Drino, e Boiana nella Dalmatia (1688; fletë)
            page: docs/fullex/fx074.html
          - title: Corso delli Fiumi Drino e Boiana nella Dalmatia (2007; Bibliothèque nationale de France; online resource; PDF)
            page: docs/fullex/fx077.html
          - title: Corso delli fiumi Drino, e Boiana nella Dalmatia (2011; Biblioteka Kombëtare e Shqipërisë; burim online)
            page: docs/fullex/fx073.html
          - title: Definitive guide to PSM 1 (2021; Knüeppel, Moritz; volume; perfect binding)
            page: docs/fullex/fx030.html
          - title: Desserte rouge 1908 (1993; Editions du Centre Pompidou; sheet)
            page: docs/fullex/fx044.html
          - title: Einstein on the beach (2016; Opus Arte; videodisc; DVD)
            page: docs/fullex/fx010.html
          - title: Emma (1815; John Murray; volume)
            page: docs/fullex/fx053.html
          - title: Emma (1971; Penguin Books; volume)
            page: docs/fullex/fx025.html
          - title: Emma (1994; Project Gutenberg; online resource; plain text format)
            page: docs/fullex/fx046.html
          - title: Emma (2014 ; Borough Press; volume)
            page: docs/fullex/fx016.html
          - title: Evangelistarium Marci Maruli Spalatensis (1519; Officina Adamae Petri; svezak)
            page: docs/fullex/fx022.html
          - title: Evangelistarium Marci Maruli Spalatensis (201-; Nacionalna i sveučilišna knjižnica u Zagrebu; online jedinica građe)
            page: docs/fullex/fx008.html
          - title: Faded map (2010; Birlinn Limited; volume; case binding)
            page: docs/fullex/fx003.html
          - title: Give it up b/w Tired (2002; Output Recordings; audio disc)
            page: docs/fullex/fx058.html
          - title: Gruffalo (2020; Macmillan Children's Books; volume; board book binding)
            page: docs/fullex/fx017.html
          - title: Hakerska etika i duh informacijskog doba (2002; Naklada Jesenski i Turk; svezak)
            page: docs/fullex/fx019.html
          - title: Harry Potter and the goblet of fire (2000; Listening Library; audiocassette)
            page: docs/fullex/fx018.html
          - title: Homazh për De Radën (2004; Università della Calabria; videodisk)
            page: docs/fullex/fx081.html
          - title: "Homazh për De Radën: DVD 1 (2004; Università della Calabria; videodisk)"
            page: docs/fullex/fx082.html
          - title: "Homazh për De Radën: DVD 2 (2004; Università della Calabria; videodisk)"
            page: docs/fullex/fx083.html
          - title: "Homazh për De Radën: DVD 3 (2004; Università della Calabria; videodisk)"
            page: docs/fullex/fx084.html
          - title: House at Pooh Corner (1986; Methuen Children’s Books; volume)
            page: docs/fullex/fx021.html
          - title: IFLA series on bibliographic control (2004-2012; De Gruyter Saur; volume)
            page: docs/fullex/fx013.html
          - title: In a flight of starlings (2023; Allen Lane; volume)
            page: docs/fullex/fx051.html
          - title: Incendie (1954; Éditions du Seuil; volume; livre broché)
            page: docs/fullex/fx028.html
          - title: ISBD (2011; De Gruyter Saur; volume)
            page: docs/fullex/fx012.html
          - title: Journal für Facility Management (2009-; Technische Universität Wien‏; online resource)
            page: docs/fullex/fx052.html
          - title: Journal of construction automation and robotics (2022-; Korean Society of Automation and Robotics in Construction; online resource)
            page: docs/fullex/fx079.html
          - title: Knitting the Semantic Web (2007; Howarth Information Press; volume)
            page: docs/fullex/fx005.html
          - title: Lady Bird (2018; Universal Pictures Home Entertainment; videodisc; BD)
            page: docs/fullex/fx047.html
          - title: Libar Marca Marula Splichianina Uchomse vsdarsi Istoria Sfete vdouice Judit u versih haruacchi slosena (1522; Mirković, Jerolim ; svezak)
            page: docs/fullex/fx027.html
          - title: Library (2022; Corner Piece Puzzles; object)
            page: docs/fullex/fx068.html
          - title: Loch Morar & Mallaig (2015; Ordnance Survey Ltd; sheet)
            page: docs/fullex/fx048.html
          - title: Lyceum Theatre, London, England, 5/26/72 (2022; Rhino Entertainment LLC; audio disc)
            page: docs/fullex/fx009.html
          - title: Matisse Bonnard (2017; Städel Museum; volume)
            page: docs/fullex/fx065.html
          - title: Medo Winnie zvani Pooh (1986; Mladost; svezak)
            page: docs/fullex/fx004.html
          - title: Mojo (1993-; H Bauer Publishing Ltd.; volume + audio disc)
            page: docs/fullex/fx031.html
          - title: Mojo 357 (2023; H Bauer Publishing Ltd.; volume + audio disc)
            page: docs/fullex/fx032.html
          - title: Mojo 357 (2023; H Bauer Publishing Ltd; volume)
            page: docs/fullex/fx033.html
          - title: Mrtvi pisani unutra, Žman (1607-1612; Radinić, Pavao, 1549-1611; svezak)
            page: docs/fullex/fx037.html
          - title: myScience Canada (2008-; Scimetrica; online resource)
            page: docs/fullex/fx015.html
          - title: National parks (2015; Ziga Media, LLC; flipchart)
            page: docs/fullex/fx061.html
          - title: New scientist. The collection (2014-; Reed Business Information Ltd; volume)
            page: docs/fullex/fx056.html
          - title: Open licensing for cultural heritage (2017; Facet Publishing; volume; perfect binding)
            page: docs/fullex/fx002.html
          - title: Pałac papieski na Watykanie od końca V do początku XVI wieku (1999; Wydawnictwo Naukowe Uniwersytetu im. Adama Mickiewicza; wolumin)
            page: docs/fullex/fx035.html
          - title: Paris apartment (2022; HarperCollinsPublishers; volume; case binding)
            page: docs/fullex/fx001.html
          - title: Pogled na Akademijin vrt (195-; Mujadžić, Omer, 1903-1991; sheet)
            page: docs/fullex/fx071.html
          - title: Pravna zaštita maloljetnika u našem porodičnom zakonodavstvu (1951; Izdavački zavod Jugoslavenske akademije znanosti i umjetnosti; svezak)
            page: docs/fullex/fx080.html
          - title: Quantum world (2016; Reed Business Information Ltd; volume)
            page: docs/fullex/fx055.html
          - title: RDA toolkit (2020-; RDA Copyright Holders; online resource)
            page: docs/fullex/fx006.html
          - title: Relacion verda dera y breve de la persecucion y mortirios que padecieron por la confession de nuetra Santa Fee Catholica en Japon (2022; National Library of the Philippines; online resource)
            page: docs/fullex/fx088.html
          - title: René Magritte (2007; Taschen; volume)
            page: docs/fullex/fx064.html
          - title: Revolver (2022; Apple Corps Limited; audio disc; 2 CD edition)
            page: docs/fullex/fx049.html
          - title: Secret library (2016; Michael O’Mara Books Limited; volume; case binding)
            page: docs/fullex/fx036.html
          - title: Spring cannot be cancelled (2022; Thames & Hudson; volume)
            page: docs/fullex/fx063.html
          - title: Springer handbooks of political science and international relations (2022-; Springer; online resource)
            page: docs/fullex/fx038.html
          - title: Springer handbooks of political science and international relations (2022-; Springer; volume)
            page: docs/fullex/fx039.html
          - title: Stax uncovered! (2023; H Bauer Publishing Ltd; audio disc)
            page: docs/fullex/fx034.html
          - title: Summary records (1946-; Unesco. Executive Board; volume)
            page: docs/fullex/fx062.html
          - title: Synthesis lectures on data, semantics, and knowledge (2021-; Morgan & Claypool Publishers; volume)
            page: docs/fullex/fx069.html
          - title: The treachery of images (this is not a pipe) (1929; Magritte, René, 1898-1967; sheet)
            page: docs/fullex/fx045.html
          - title: Truman Capote, ecrivain, USA, 1947 (2008; Nouvelles Images S.A.; card)
            page: docs/fullex/fx060.html
          - title: Voyage extraordinaire au coeur de l’atome + Voyage extraordinaire aux limites de l’univers (1996; Editions Casterman; volume)
            page: docs/fullex/fx086.html
          - title: Was mir behagt, ist nur die muntre Jagd (2021; Carus; volume; full score)
            page: docs/fullex/fx014.html
          - title: Who I am (2012; HarperCollinsPublishers; volume; case binding)
            page: docs/fullex/fx041.html
            # Three element pages link to this example by a wrong number.
            also: docs/fullex/fx941.html
          - title: Wind, pinball (2015; Harvill Secker; volume)
            page: docs/fullex/fx026.html
          - title: Zadar does Banksy (2023; Narodni muzej Zadar; list)
            page: docs/fullex/fx043.html
      - title: Diagrams
        below:
          - title: Manifestation of a diachronic work as a whole
            page: docs/fullimages/x001.html
          - title: Manifestation of an issue of a diachronic work
            page: docs/fullimages/x002.html
          - title: Parallel expressions aggregate
            page: docs/fullimages/x003.html
          - title: Augmented expression aggregate
            page: docs/fullimages/x004.html
          - title: Collected expressions aggregate without a collective title
            page: docs/fullimages/x005.html
          - title: Manifestation that is published or produced in more than one physical or logical unit
            page: docs/fullimages/x006.html
          - title: General aggregate manifestation
            page: docs/fullimages/x007.html
          - title: Aggregating expression
            page: docs/fullimages/x008.html
          - title: Collected expressions aggregate with a collective title
            page: docs/fullimages/x009.html
          - title: Unitary hierarchy of a manifestation
            page: docs/fullimages/x010.html
          - title: Resource entities and relationships for an information resource
            page: docs/fullimages/x011.html
          - title: Resource entities and relationships for a collection
            page: docs/fullimages/x012.html
          - title: Manifestation that embodies only one expression
            page: docs/fullimages/x013.html
      - title: About
        page: docs/about/
        below:
          - title: Layout and use
            page: docs/about/abUse.html
          - title: Application
            page: docs/about/abApp.html
          - title: Related standards
            page: docs/about/abStan.html
          - title: Background and history
            page: docs/about/abBack.html
          - title: Credits and acknowledgements
            page: docs/about/abCred.html
          - title: Status
            page: docs/about/abStat.html
          - title: Feedback and maintenance
            page: docs/about/abFeed.html
