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
  lrmer:
    title: IFLA bibliotēku references modelis
    summary: "Konceptuālais modelis, uz kura balstās mūsdienu kataloģizācijas standarti: darbi, izteiksmes, manifestācijas un vienības, to aģenti un nosaukumi."
