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
  isbdmea:
    title: "ISBDM: opseg okupljenog sadržaja"
    summary: Riječi za brojenje dijelova sadržaja koje građa okuplja.
  isbdmbi:
    title: "ISBDM: uvez"
    summary: Načini na koje su povezani listovi sveska.
  isbdmcc:
    title: "ISBDM: kategorija nositelja"
    summary: Fizički ili mrežni oblici u kojima se građa može pojaviti.
  isbdmco:
    title: "ISBDM: kategorija sadržaja"
    summary: Oblici u kojima se sadržaj izražava i opaža.
  isbdmbf:
    title: "ISBDM: bibliografski format"
    summary: Formati ručno tiskanih knjiga, prema tome kako je presavijen svaki arak.
  isbdmla:
    title: "ISBDM: raspored utjelovljenog sadržaja"
    summary: Riječi za raspored sadržaja, primjerice stranice ili stupci.
  isbdmmp:
    title: "ISBDM: postupak izrade"
    summary: Postupci kojima se izrađuju primjerci.
  isbdmmt:
    title: "ISBDM: vrsta medija"
    summary: Glavne vrste opreme potrebne za uporabu građe.
  isbdmre:
    title: "ISBDM: regionalno kodiranje"
    summary: Kodovi koji ograničuju gdje se disk ili igra mogu reproducirati.
  isbdmsc:
    title: "ISBDM: oznaka zvučnih kanala"
    summary: Nazivi za broj kanala zvučne snimke.
  isbdmeu:
    title: "ISBDM: opseg jedinične strukture"
    summary: Riječi za brojenje jedinica građe kad ne odgovara nijedna kategorija nositelja.
  isbdmus:
    title: "ISBDM: jedinična struktura"
    summary: Sastoji li se građa od jedne jedinice ili od više njih.
  lrmer:
    title: IFLA-in knjižnični referentni model (LRMer)
    summary: Konceptualni model na kojem počivaju današnji kataložni standardi, s djelima, izrazima, pojavnim oblicima i primjercima, njihovim agentima i imenima.
