# Model-translated for this registry's pages. These are not IFLA's titles, and no dump has them.
model_translated: true
title: Vocabulaires de l’ISBD
description: Les éléments et les termes contrôlés de la Description bibliographique internationale normalisée, à lire, à rechercher et à utiliser comme données liées.

vocabularies:
  isbd:
    title: Éléments de l’ISBD
    summary: Les parties d’une notice de catalogue, du titre à l’ISBN, comme propriétés de la ressource décrite.
  isbdu:
    title: Éléments de l’ISBD (sans contraintes)
    summary: Les mêmes propriétés sans domaine ni codomaine, pour les mentions imbriquées et les données qui ne suivent pas le modèle de l’ISBD.
  isbdcf:
    title: "ISBD : forme du contenu"
    summary: "Ce dont une ressource est faite pour l’essentiel : texte, image, musique, etc."
  isbdcfb:
    title: "ISBD : formes du contenu qualifiées de base"
    summary: Les combinaisons courantes d’une forme du contenu et de ses qualificatifs, chacune formant un concept sur lequel d’autres vocabulaires peuvent s’aligner.
  isbdcqd:
    title: "ISBD : qualification du contenu, dimensionnalité"
    summary: Indique si une image paraît plane ou en relief.
  isbdcqm:
    title: "ISBD : qualification du contenu, mouvement"
    summary: Indique si une image bouge ou reste fixe.
  isbdcqss:
    title: "ISBD : qualification du contenu, sens"
    summary: Indique auquel des cinq sens le contenu est destiné.
  isbdcqt:
    title: "ISBD : qualification du contenu, type"
    summary: Signale que le contenu est une carte, une notation écrite ou une exécution.
  isbdmt:
    title: "ISBD : type de médiation"
    summary: Le genre d’appareil qu’il faut, le cas échéant, pour accéder au contenu.
  isbdm:
    title: Éléments de l’ISBD pour la manifestation
    summary: L’ISBD refondu sur le modèle IFLA LRM, avec des mentions, des notes, des attributs et des relations pour décrire une manifestation.
  isbdmea:
    title: "ISBDM : étendue du contenu agrégé"
    summary: Des mots pour compter les éléments de contenu qu’une ressource réunit.
  isbdmbi:
    title: "ISBDM : reliure"
    summary: Les façons dont les feuillets d’un volume sont tenus ensemble.
  isbdmcc:
    title: "ISBDM : catégorie de support"
    summary: Les formes, matérielles ou en ligne, que peut prendre une ressource.
  isbdmco:
    title: "ISBDM : catégorie de contenu"
    summary: Les formes sous lesquelles un contenu est exprimé et perçu.
  isbdmbf:
    title: "ISBDM : format bibliographique"
    summary: Les formats des livres de la presse à bras, selon le pliage de chaque feuille.
  isbdmla:
    title: "ISBDM : disposition du contenu matérialisé"
    summary: Des mots pour la disposition du contenu, par exemple en pages ou en colonnes.
  isbdmmp:
    title: "ISBDM : procédé de fabrication"
    summary: Les procédés par lesquels les exemplaires sont fabriqués.
  isbdmmt:
    title: "ISBDM : type de médiation"
    summary: Les grandes catégories d’appareils nécessaires pour utiliser une ressource.
  isbdmre:
    title: "ISBDM : codage régional"
    summary: Les codes qui limitent les régions où un disque ou un jeu peut être lu.
  isbdmsc:
    title: "ISBDM : désignation des canaux sonores"
    summary: Des noms pour le nombre de canaux d’un enregistrement sonore.
  isbdmeu:
    title: "ISBDM : étendue de la structure unitaire"
    summary: Des mots pour compter les unités d’une ressource quand aucune catégorie de support ne convient.
  isbdmus:
    title: "ISBDM : structure unitaire"
    summary: Indique si une ressource forme une seule unité ou plusieurs.
  lrmer:
    title: Modèle de référence de l’IFLA pour les bibliothèques (LRMer)
    summary: Le modèle conceptuel des normes de catalogage actuelles, avec les œuvres, les expressions, les manifestations et les items, leurs agents et leurs noms.
