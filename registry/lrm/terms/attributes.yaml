E1A1:
  label: has category of res
  name: hasCategoryOfRes
  notation: LRM-E1-A1
  summary: Says what sort of thing it is, for anything that has no more specific category.
  domain: E1

E1A2:
  label: has note
  name: hasNote
  notation: LRM-E1-A2
  summary: Free text about anything, for what no other attribute or relationship can hold.
  domain: E1

E2A1:
  label: has category of work
  name: hasCategoryOfWork
  notation: LRM-E2-A1
  summary: "The form or genre of a work, or how it is meant to end: novel, symphony, serial."
  domain: E2
  subproperty_of: E1A1

E2A2:
  label: has representative expression attribute
  name: hasRepresentativeExpressionAttribute
  notation: LRM-E2-A2
  summary: A trait taken from the original or canonical expression and used to describe the work, such as its original language.
  domain: E2

E3A1:
  label: has category of expression
  name: hasCategoryOfExpression
  notation: LRM-E3-A1
  summary: "The kind of content or notation: text, notated music, spoken word, a draft."
  domain: E3
  subproperty_of: E1A1

E3A2:
  label: has extent of expression
  name: hasExtentOfExpression
  notation: LRM-E3-A2
  summary: How long the content is, whatever carries it, in words or minutes for example.
  domain: E3

E3A3:
  label: has intended audience of expression
  name: hasIntendedAudienceOfExpression
  notation: LRM-E3-A3
  summary: Whom this version is meant for, such as children or learners of the language.
  domain: E3

E3A4:
  label: has use rights of the expression
  name: hasUseRightsOfTheExpression
  notation: LRM-E3-A4
  summary: What may be done with this text or performance, such as under a copyright licence.
  domain: E3

E3A5:
  label: has cartographic scale
  name: hasCartographicScale
  notation: LRM-E3-A5
  summary: How much smaller a map is than what it shows, such as 1:25,000.
  domain: E3

E3A6:
  label: has language of expression
  name: hasLanguageOfExpression
  notation: LRM-E3-A6
  summary: The language in which the content is written, spoken or sung.
  domain: E3

E3A7:
  label: has key
  name: hasKey
  notation: LRM-E3-A7
  summary: The musical key or mode, such as D minor.
  domain: E3

E3A8:
  label: has medium of performance
  name: hasMediumOfPerformance
  notation: LRM-E3-A8
  summary: The voices and instruments that the music calls for, such as soprano and piano.
  domain: E3

E4A1:
  label: has category of carrier
  name: hasCategoryOfCarrier
  notation: LRM-E4-A1
  summary: "What the content comes on: a volume, a disc, a microfiche, an online file."
  domain: E4
  subproperty_of: E1A1

E4A2:
  label: has extent of manifestation
  name: hasExtentOfManifestation
  notation: LRM-E4-A2
  summary: "How much of the carrier there is, or how big it is: 179 pages, 2 discs, 19 cm."
  domain: E4

E4A3:
  label: has intended audience of manifestation
  name: hasIntendedAudienceOfManifestation
  notation: LRM-E4-A3
  summary: Whom this form of publication is meant for, such as readers who need large print.
  domain: E4

E4A4:
  label: has manifestation statement
  name: hasManifestationStatement
  notation: LRM-E4-A4
  summary: Wording copied from the publication itself, such as the title or imprint on its title page.
  domain: E4

E4A5:
  label: has access conditions
  name: hasAccessConditions
  notation: LRM-E4-A5
  summary: "What it takes to get at a copy: a price, a web address, the equipment needed."
  domain: E4

E4A6:
  label: has use rights of the manifestation
  name: hasUseRightsOfTheManifestation
  notation: LRM-E4-A6
  summary: Limits on use that hold for every copy of the edition, such as those of an e-book licence.
  domain: E4

E5A1:
  label: has location of item
  name: hasLocationOfItem
  notation: LRM-E5-A1
  summary: Which library or collection has the copy, and where it is kept.
  domain: E5

E5A2:
  label: has use rights of the item
  name: hasUseRightsOfTheItem
  notation: LRM-E5-A2
  summary: Limits on the use of this one copy, such as reading room only.
  domain: E5

E6A1:
  label: has contact information
  name: hasContactInformation
  notation: LRM-E6-A1
  summary: "How to reach a person or group: a postal address, a website, a telephone number."
  domain: E6

E6A2:
  label: has field of activity
  name: hasFieldOfActivity
  notation: LRM-E6-A2
  summary: The subject or line of work in which a person or group is active.
  domain: E6

E6A3:
  label: has language of agent
  name: hasLanguageOfAgent
  notation: LRM-E6-A3
  summary: The language in which a person or group writes, speaks or publishes.
  domain: E6

E7A1:
  label: has profession or occupation
  name: hasProfessionOrOccupation
  notation: LRM-E7-A1
  summary: What a person does for a living or as a calling, such as playwright.
  domain: E7

E9A1:
  label: has category of nomen
  name: hasCategoryOfNomen
  notation: LRM-E9-A1
  summary: "What sort of name it is: a pseudonym, a spine title, an ISBN."
  domain: E9
  subproperty_of: E1A1

E9A2:
  label: has nomen string
  name: hasNomenString
  notation: LRM-E9-A2
  summary: The characters that spell the name or identifier.
  domain: E9

E9A3:
  label: has scheme
  name: hasScheme
  notation: LRM-E9-A3
  summary: The authority file, thesaurus or numbering system that the name comes from.
  domain: E9

E9A4:
  label: has intended audience of nomen
  name: hasIntendedAudienceOfNomen
  notation: LRM-E9-A4
  summary: The readers for whom this form of the name is the suitable one, such as children.
  domain: E9

E9A5:
  label: has context of use
  name: hasContextOfUse
  notation: LRM-E9-A5
  summary: When the name is used, such as a pen name kept for detective stories.
  domain: E9

E9A6:
  label: has reference source
  name: hasReferenceSource
  notation: LRM-E9-A6
  summary: Where the name was found, such as a biographical dictionary.
  domain: E9

E9A7:
  label: has language of nomen
  name: hasLanguageOfNomen
  notation: LRM-E9-A7
  summary: The language that this form of the name belongs to.
  domain: E9

E9A8:
  label: has script
  name: hasScript
  notation: LRM-E9-A8
  summary: The writing system of this form of the name, such as Cyrillic.
  domain: E9

E9A9:
  label: has script conversion
  name: hasScriptConversion
  notation: LRM-E9-A9
  summary: The transliteration rules that gave this form of the name, such as ISO 9.
  domain: E9

E10A1:
  label: has category of place
  name: hasCategoryOfPlace
  notation: LRM-E10-A1
  summary: "What sort of place it is: a town, a country, a continent."
  domain: E10
  subproperty_of: E1A1

E10A2:
  label: has location of place
  name: hasLocationOfPlace
  notation: LRM-E10-A2
  summary: Where the place lies, as coordinates or boundaries.
  domain: E10

E11A1:
  label: has beginning
  name: hasBeginning
  notation: LRM-E11-A1
  summary: The date or time at which the period starts.
  domain: E11

E11A2:
  label: has ending
  name: hasEnding
  notation: LRM-E11-A2
  summary: The date or time at which the period stops.
  domain: E11
