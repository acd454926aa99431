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
  lrmer:
    title: Modello di riferimento IFLA per le biblioteche
    summary: Il modello concettuale alla base degli attuali standard di catalogazione, con opere, espressioni, manifestazioni e item, i loro agenti e i loro nomi.
