# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: Vocabolari ISBD
description: Gli elementi e i termini controllati della Descrizione bibliografica internazionale normalizzata, da leggere, cercare e usare come dati collegati.

vocabularies:
  isbd:
    title: Elementi ISBD
    summary: Le parti di una registrazione di catalogo, dal titolo all’ISBN, come proprietà della risorsa descritta.
  isbdu:
    title: Elementi ISBD (senza vincoli)
    summary: Le stesse proprietà senza dominio né codominio, per le formulazioni annidate e per i dati che non seguono il modello ISBD.
  isbdcf:
    title: "ISBD: forma del contenuto"
    summary: "Ciò di cui una risorsa è fatta in sostanza: testo, immagine, musica e così via."
  isbdcfb:
    title: "ISBD: forme del contenuto qualificate di base"
    summary: Combinazioni comuni di una forma del contenuto e delle sue qualificazioni, ciascuna come un concetto a cui altri vocabolari possono allinearsi.
  isbdcqd:
    title: "ISBD: qualificazione del contenuto per dimensionalità"
    summary: Indica se un’immagine appare piatta o ha profondità.
  isbdcqm:
    title: "ISBD: qualificazione del contenuto per movimento"
    summary: Indica se un’immagine si muove o resta ferma.
  isbdcqss:
    title: "ISBD: qualificazione del contenuto per specificazione sensoriale"
    summary: Indica a quale dei cinque sensi è destinato il contenuto.
  isbdcqt:
    title: "ISBD: qualificazione del contenuto per tipo"
    summary: Segnala che il contenuto è una carta geografica, una notazione scritta o un’esecuzione.
  isbdmt:
    title: "ISBD: tipo di supporto"
    summary: Quale apparecchio serve, se ne serve uno, per accedere al contenuto.
  isbdm:
    title: Elementi di ISBD per la manifestazione
    summary: ISBD ricostruito sul modello IFLA LRM, con formulazioni, note, attributi e relazioni per descrivere una manifestazione.
  isbdmea:
    title: "ISBDM: estensione del contenuto aggregato"
    summary: Parole per contare le parti di contenuto che una risorsa riunisce.
  isbdmbi:
    title: "ISBDM: legatura"
    summary: I modi in cui le carte di un volume sono tenute insieme.
  isbdmcc:
    title: "ISBDM: categoria di supporto"
    summary: Le forme, fisiche o in linea, in cui può presentarsi una risorsa.
  isbdmco:
    title: "ISBDM: categoria di contenuto"
    summary: Le forme in cui il contenuto è espresso e percepito.
  isbdmbf:
    title: "ISBDM: formato bibliografico"
    summary: I formati dei libri stampati a mano, secondo la piegatura di ogni foglio.
  isbdmla:
    title: "ISBDM: disposizione del contenuto materializzato"
    summary: Parole per la disposizione del contenuto, per esempio in pagine o colonne.
  isbdmmp:
    title: "ISBDM: processo di manifattura"
    summary: I processi con cui si producono le copie.
  isbdmmt:
    title: "ISBDM: tipo di mediazione"
    summary: Le grandi categorie di apparecchi necessari per usare una risorsa.
  isbdmre:
    title: "ISBDM: codifica regionale"
    summary: I codici che limitano le aree in cui un disco o un gioco può essere riprodotto.
  isbdmsc:
    title: "ISBDM: designazione dei canali sonori"
    summary: Nomi per il numero di canali di una registrazione sonora.
  isbdmeu:
    title: "ISBDM: estensione della struttura unitaria"
    summary: Parole per contare le unità di una risorsa quando nessuna categoria di supporto è adatta.
  isbdmus:
    title: "ISBDM: struttura unitaria"
    summary: Indica se una risorsa è formata da una sola unità o da più unità.
  lrmer:
    title: Modello di riferimento IFLA per le biblioteche (LRMer)
    summary: Il modello concettuale alla base degli attuali standard di catalogazione, con opere, espressioni, manifestazioni e item, i loro agenti e i loro nomi.
