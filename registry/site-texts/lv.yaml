# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: ISBD vārdnīcas
description: Starptautiskā standartizētā bibliogrāfiskā apraksta elementi un kontrolētie termini lasīšanai, meklēšanai un izmantošanai saistīto datu veidā.

vocabularies:
  isbd:
    title: ISBD elementi
    summary: Kataloga ieraksta daļas no nosaukuma līdz ISBN kā aprakstāmā resursa īpašības.
  isbdu:
    title: ISBD elementi (bez ierobežojumiem)
    summary: Tās pašas īpašības bez domēna un diapazona, ligzdotām ziņām un datiem, kas neatbilst ISBD modelim.
  isbdcf:
    title: "ISBD: satura forma"
    summary: "No kā resurss pamatā sastāv: no teksta, attēla, mūzikas un tā tālāk."
  isbdcfb:
    title: "ISBD: precizētās satura pamatformas"
    summary: Biežākās satura formas un tās precizējumu kombinācijas, katra kā viens jēdziens, ar kuru var sasaistīt citas vārdnīcas.
  isbdcqd:
    title: "ISBD: satura precizējums pēc dimensijām"
    summary: Norāda, vai attēls izskatās plakans vai telpisks.
  isbdcqm:
    title: "ISBD: satura precizējums pēc kustības"
    summary: Norāda, vai attēls kustas vai ir nekustīgs.
  isbdcqss:
    title: "ISBD: satura precizējums pēc maņas"
    summary: Norāda, kurai no piecām maņām saturs ir paredzēts.
  isbdcqt:
    title: "ISBD: satura precizējums pēc veida"
    summary: Norāda, ka saturs ir karte, pieraksts zīmēs vai izpildījums.
  isbdmt:
    title: "ISBD: vides veids"
    summary: Kāda ierīce ir vajadzīga, lai piekļūtu saturam, ja tāda vispār vajadzīga.
  isbdm:
    title: ISBD manifestācijas elementi
    summary: ISBD, kas pārveidots uz IFLA LRM modeļa pamata, ar ziņām, piezīmēm, atribūtiem un attiecībām manifestācijas aprakstīšanai.
  isbdmea:
    title: "ISBDM: apkopotā satura apjoms"
    summary: Vārdi resursā apkopoto satura daļu skaitīšanai.
  isbdmbi:
    title: "ISBDM: iesējums"
    summary: Veidi, kā sējuma lapas ir sastiprinātas kopā.
  isbdmcc:
    title: "ISBDM: nesēja kategorija"
    summary: Fiziskās vai tiešsaistes formas, kādās resurss var pastāvēt.
  isbdmco:
    title: "ISBDM: satura kategorija"
    summary: Formas, kādās saturu izsaka un uztver.
  isbdmbf:
    title: "ISBDM: bibliogrāfiskais formāts"
    summary: Ar rokas spiedi iespiesto grāmatu formāti pēc tā, kā locīta katra loksne.
  isbdmla:
    title: "ISBDM: ietvertā satura izkārtojums"
    summary: Vārdi satura izkārtojumam, piemēram, lappuses vai slejas.
  isbdmmp:
    title: "ISBDM: izgatavošanas process"
    summary: Procesi, kuros izgatavo eksemplārus.
  isbdmmt:
    title: "ISBDM: vides veids"
    summary: Galvenie resursa izmantošanai vajadzīgo ierīču veidi.
  isbdmre:
    title: "ISBDM: reģionālā kodēšana"
    summary: Kodi, kas ierobežo, kur disku vai spēli var atskaņot.
  isbdmsc:
    title: "ISBDM: skaņas kanālu apzīmējums"
    summary: Nosaukumi skaņu ieraksta kanālu skaitam.
  isbdmeu:
    title: "ISBDM: vienību struktūras apjoms"
    summary: Vārdi resursa vienību skaitīšanai, ja neder neviena nesēja kategorija.
  isbdmus:
    title: "ISBDM: vienību struktūra"
    summary: Vai resurss sastāv no vienas vai vairākām vienībām.
  lrmer:
    title: IFLA bibliotēku references modelis (LRMer)
    summary: "Konceptuālais modelis, uz kura balstās mūsdienu kataloģizācijas standarti: darbi, izteiksmes, manifestācijas un vienības, to aģenti un nosaukumi."
