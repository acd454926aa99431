E1:
  type: class
  label: Res
  name: Res
  notation: LRM-E1
  summary: "The top class: anything at all that a catalogue may need to speak of, real or imagined."

E2:
  type: class
  label: Work
  name: Work
  notation: LRM-E2
  summary: A creation thought of apart from any wording or performance, such as Hamlet in all its texts and translations.
  subclass_of: E1
  disjoint_with: [E3, E4, E5, E6, E9, E10, E11]

E3:
  type: class
  label: Expression
  name: Expression
  notation: LRM-E3
  summary: One particular text, score, performance or translation of a work, whatever it is printed or recorded on.
  subclass_of: E1
  disjoint_with: [E2, E4, E5, E6, E9, E10, E11]

E4:
  type: class
  label: Manifestation
  name: Manifestation
  notation: LRM-E4
  summary: "An edition or issue: what all the copies of one publication have in common."
  subclass_of: E1
  disjoint_with: [E2, E3, E5, E6, E9, E10, E11]

E5:
  type: class
  label: Item
  name: Item
  notation: LRM-E5
  summary: One copy, such as the volume on a particular library's shelf.
  subclass_of: E1
  disjoint_with: [E2, E3, E4, E6, E9, E10, E11]

E6:
  type: class
  label: Agent
  name: Agent
  notation: LRM-E6
  summary: "Someone who can act and be held responsible: a person, or a group acting as one."
  subclass_of: E1
  disjoint_with: [E2, E3, E4, E5, E9, E10, E11]

E7:
  type: class
  label: Person
  name: Person
  notation: LRM-E7
  summary: A real human being, living or dead. A fictional character is not one.
  subclass_of: E6
  disjoint_with: E8

E8:
  type: class
  label: Collective Agent
  name: CollectiveAgent
  notation: LRM-E8
  summary: A named group that acts as one, such as a publisher, a government, a conference or a family.
  subclass_of: E6
  disjoint_with: E7

E9:
  type: class
  label: Nomen
  name: Nomen
  notation: LRM-E9
  summary: The use of a name, title or identifier for something, treated as a thing that can be described in its turn.
  subclass_of: E1
  disjoint_with: [E2, E3, E4, E5, E6, E10, E11]

E10:
  type: class
  label: Place
  name: Place
  notation: LRM-E10
  summary: Somewhere that can be named or bounded, such as a town, a country or a mountain.
  subclass_of: E1
  disjoint_with: [E2, E3, E4, E5, E6, E9, E11]

E11:
  type: class
  label: Time-span
  name: Time-span
  notation: LRM-E11
  summary: A stretch of time, from a single day to an era.
  subclass_of: E1
  disjoint_with: [E2, E3, E4, E5, E6, E9, E10]
