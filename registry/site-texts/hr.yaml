# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: Rječnici ISBD-a
description: Elementi i kontrolirani nazivi Međunarodnog standardnog bibliografskog opisa, za čitanje, pretraživanje i uporabu u obliku povezanih podataka.

vocabularies:
  isbd:
    title: Elementi ISBD-a
    summary: Dijelovi kataložnog zapisa, od naslova do ISBN-a, kao svojstva opisane jedinice građe.
  isbdu:
    title: Elementi ISBD-a (bez ograničenja)
    summary: Ista svojstva bez domene i opsega, za ugniježđene podatke i za podatke koji ne slijede model ISBD-a.
  isbdcf:
    title: "ISBD: oblik sadržaja"
    summary: "Od čega se građa u osnovi sastoji: od teksta, slike, glazbe i tako dalje."
  isbdcfb:
    title: "ISBD: osnovni pobliže određeni oblici sadržaja"
    summary: Česte kombinacije oblika sadržaja i njegovih pobližih oznaka, svaka kao jedan pojam s kojim se mogu povezati drugi rječnici.
  isbdcqd:
    title: "ISBD: pobliža oznaka sadržaja prema dimenzionalnosti"
    summary: Govori izgleda li slika plošno ili ima dubinu.
  isbdcqm:
    title: "ISBD: pobliža oznaka sadržaja prema pokretu"
    summary: Govori kreće li se slika ili miruje.
  isbdcqss:
    title: "ISBD: pobliža oznaka sadržaja prema osjetilu"
    summary: Govori kojemu je od pet osjetila sadržaj namijenjen.
  isbdcqt:
    title: "ISBD: pobliža oznaka sadržaja prema vrsti"
    summary: Označuje sadržaj kao kartu, pisanu notaciju ili izvedbu.
  isbdmt:
    title: "ISBD: vrsta medija"
    summary: Kakva je oprema potrebna za pristup sadržaju, ako je uopće potrebna.
  isbdm:
    title: Elementi ISBD-a za pojavni oblik
    summary: ISBD iznova izgrađen na modelu IFLA LRM, s podacima, napomenama, atributima i odnosima za opis pojavnog oblika.
  lrmer:
    title: IFLA-in knjižnični referentni model
    summary: Konceptualni model na kojem počivaju današnji kataložni standardi, s djelima, izrazima, pojavnim oblicima i primjercima, njihovim agentima i imenima.
