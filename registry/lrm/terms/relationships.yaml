R1:
  label: is associated with res
  name: isAssociatedWithRes
  notation: LRM-R1
  summary: Any link between two things. Every other relationship is a kind of this one.
  domain: E1
  range: E1

R2:
  label: is realized through
  name: isRealizedThrough
  notation: LRM-R2
  summary: Leads from a work to one of its texts, translations or performances.
  domain: E2
  range: E3
  subproperty_of: R1
  inverse_of: R2i

R2i:
  label: realizes
  name: realizes
  notation: LRM-R2i
  summary: Leads from a text, translation or performance to the work that it is a version of.
  domain: E3
  range: E2
  subproperty_of: R1
  inverse_of: R2

R3:
  label: is embodied in
  name: isEmbodiedIn
  notation: LRM-R3
  summary: Leads from a text or performance to an edition in which it was issued.
  domain: E3
  range: E4
  subproperty_of: R1
  inverse_of: R3i

R3i:
  label: embodies
  name: embodies
  notation: LRM-R3i
  summary: Leads from an edition to a text or performance that it contains.
  domain: E4
  range: E3
  subproperty_of: R1
  inverse_of: R3

R4:
  label: is exemplified by
  name: isExemplifiedBy
  notation: LRM-R4
  summary: Leads from an edition to one of its copies.
  domain: E4
  range: E5
  subproperty_of: R1
  inverse_of: R4i

R4i:
  label: exemplifies
  name: exemplifies
  notation: LRM-R4i
  summary: Leads from a copy to the edition that it belongs to.
  domain: E5
  range: E4
  subproperty_of: R1
  inverse_of: R4

R5:
  label: was created by work
  name: wasCreatedByWork
  notation: LRM-R5
  summary: Leads from a work to its author, composer or artist.
  domain: E2
  range: E6
  subproperty_of: R1
  inverse_of: R5i

R5i:
  label: created work
  name: createdWork
  notation: LRM-R5i
  summary: Leads from an author, composer or artist to a work of theirs.
  domain: E6
  range: E2
  subproperty_of: R1
  inverse_of: R5

R6:
  label: was created by expression
  name: wasCreatedByExpression
  notation: LRM-R6
  summary: Leads from a version of a work to its translator, editor or performer.
  domain: E3
  range: E6
  subproperty_of: R1
  inverse_of: R6i

R6i:
  label: created expression
  name: createdExpression
  notation: LRM-R6i
  summary: Leads from a translator, editor or performer to the version that they made.
  domain: E6
  range: E3
  subproperty_of: R1
  inverse_of: R6

R7:
  label: was created by manifestation
  name: wasCreatedByManifestation
  notation: LRM-R7
  summary: Leads from an edition to whoever brought it out, usually its publisher.
  domain: E4
  range: E6
  subproperty_of: R1
  inverse_of: R7i

R7i:
  label: created manifestation
  name: createdManifestation
  notation: LRM-R7i
  summary: Leads from a publisher or other maker to an edition that they brought out.
  domain: E6
  range: E4
  subproperty_of: R1
  inverse_of: R7

R8:
  label: was manufactured by
  name: wasManufacturedBy
  notation: LRM-R8
  summary: Leads from an edition to whoever printed, pressed or otherwise made its copies.
  domain: E4
  range: E6
  subproperty_of: R1
  inverse_of: R8i

R8i:
  label: manufactured
  name: manufactured
  notation: LRM-R8i
  summary: Leads from a printer or other manufacturer to an edition whose copies they made.
  domain: E6
  range: E4
  subproperty_of: R1
  inverse_of: R8

R9:
  label: is distributed by
  name: isDistributedBy
  notation: LRM-R9
  summary: Leads from an edition to whoever supplies its copies, such as a wholesaler or a streaming service.
  domain: E4
  range: E6
  subproperty_of: R1
  inverse_of: R9i

R9i:
  label: distributes
  name: distributes
  notation: LRM-R9i
  summary: Leads from a supplier to an edition that they make available.
  domain: E6
  range: E4
  subproperty_of: R1
  inverse_of: R9

R10:
  label: is owned by
  name: isOwnedBy
  notation: LRM-R10
  summary: Leads from a copy to a present or former owner or keeper.
  domain: E5
  range: E6
  subproperty_of: R1
  inverse_of: R10i

R10i:
  label: owns
  name: owns
  notation: LRM-R10i
  summary: Leads from a library or collector to a copy that they hold or once held.
  domain: E6
  range: E5
  subproperty_of: R1
  inverse_of: R10

R11:
  label: was modified by
  name: wasModifiedBy
  notation: LRM-R11
  summary: Leads from a copy to someone who altered it, such as a binder or an annotator.
  domain: E5
  range: E6
  subproperty_of: R1
  inverse_of: R11i

R11i:
  label: modified
  name: modified
  notation: LRM-R11i
  summary: Leads from a binder, annotator or restorer to the copy that they altered.
  domain: E6
  range: E5
  subproperty_of: R1
  inverse_of: R11

R12:
  label: has as subject
  name: hasAsSubject
  notation: LRM-R12
  summary: Leads from a work to what it is about.
  domain: E2
  range: E1
  subproperty_of: R1
  inverse_of: R12i

R12i:
  label: is subject of
  name: isSubjectOf
  notation: LRM-R12i
  summary: Leads from anything to a work about it.
  domain: E1
  range: E2
  subproperty_of: R1
  inverse_of: R12

R13:
  label: has appellation
  name: hasAppellation
  notation: LRM-R13
  summary: Leads from anything to a name, title or identifier that it goes by.
  domain: E1
  range: E9
  subproperty_of: R1
  inverse_of: R13i

R13i:
  label: is appellation of
  name: isAppellationOf
  notation: LRM-R13i
  summary: Leads from a name, title or identifier to the thing that it stands for.
  domain: E9
  range: E1
  subproperty_of: R1
  inverse_of: R13

R14:
  label: assigned
  name: assigned
  notation: LRM-R14
  summary: Leads from a person or agency to a name or identifier that they gave, as an ISBN agency does.
  domain: E6
  range: E9
  subproperty_of: R1
  inverse_of: R14i

R14i:
  label: was assigned by
  name: wasAssignedBy
  notation: LRM-R14i
  summary: Leads from a name or identifier to the person or agency that gave it.
  domain: E9
  range: E6
  subproperty_of: R1
  inverse_of: R14

R15:
  label: is equivalent to
  name: isEquivalentTo
  notation: LRM-R15
  summary: Links two names for the same thing, such as a real name and a pen name.
  domain: E9
  range: E9
  subproperty_of: R1

R16:
  label: has part nomen
  name: hasPartNomen
  notation: LRM-R16
  summary: Leads from a compound name to a component, such as from a full name to the surname.
  domain: E9
  range: E9
  subproperty_of: R1
  inverse_of: R16i

R16i:
  label: is part nomen of
  name: isPartNomenOf
  notation: LRM-R16i
  summary: Leads from a component, such as a surname, to the compound name that it is in.
  domain: E9
  range: E9
  subproperty_of: R1
  inverse_of: R16

R17:
  label: is derivation nomen of
  name: isDerivationNomenOf
  notation: LRM-R17
  summary: Leads from a name to the one that it was formed from, such as from an acronym to the full name.
  domain: E9
  range: E9
  subproperty_of: R1
  inverse_of: R17i

R17i:
  label: has derivation nomen
  name: hasDerivationNomen
  notation: LRM-R17i
  summary: Leads from a name to one formed from it, such as its acronym or transliteration.
  domain: E9
  range: E9
  subproperty_of: R1
  inverse_of: R17

R18:
  label: has part work
  name: hasPartWork
  notation: LRM-R18
  summary: Leads from a whole work to a component, such as from a trilogy to one of its novels.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R18i

R18i:
  label: is part work of
  name: isPartWorkOf
  notation: LRM-R18i
  summary: Leads from a component work to the whole, such as from a novel to its trilogy.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R18

R19:
  label: precedes work
  name: precedesWork
  notation: LRM-R19
  summary: Leads from a work to the one that carries it on, such as a sequel.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R19i

R19i:
  label: succeeds work
  name: succeedsWork
  notation: LRM-R19i
  summary: Leads from a sequel or continuation to the work that came before.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R19

R20:
  label: accompanies or complements
  name: accompaniesOrComplements
  notation: LRM-R20
  summary: Leads from a companion work, such as a teacher's guide, to the work that it goes with.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R20i

R20i:
  label: is accompanied or complemented by
  name: isAccompaniedOrComplementedBy
  notation: LRM-R20i
  summary: Leads from a work to a companion, such as a guide or a supplement.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R20

R21:
  label: is inspiration for
  name: isInspirationFor
  notation: LRM-R21
  summary: Leads from a work to a new one that took ideas from it.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R21i

R21i:
  label: is inspired by
  name: isInspiredBy
  notation: LRM-R21i
  summary: Leads from a work to an earlier one that it took ideas from.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R21

R22:
  label: is a transformation of
  name: isATransformationOf
  notation: LRM-R22
  summary: Leads from an adaptation to its original, such as from a film to the novel.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R22i

R22i:
  label: was transformed into
  name: wasTransformedInto
  notation: LRM-R22i
  summary: Leads from a work to an adaptation of it in another form, style or scope.
  domain: E2
  range: E2
  subproperty_of: R1
  inverse_of: R22

R23:
  label: has part expression
  name: hasPartExpression
  notation: LRM-R23
  summary: Leads from a whole text or performance to a component, such as one movement of a recorded symphony.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R23i

R23i:
  label: is part expression of
  name: isPartExpressionOf
  notation: LRM-R23i
  summary: Leads from a component of a text or performance to the whole.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R23

R24:
  label: is derivation expression of
  name: isDerivationExpressionOf
  notation: LRM-R24
  summary: Leads from a translation, revision or arrangement to the version that it was made from.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R24i

R24i:
  label: has derivation expression
  name: hasDerivationExpression
  notation: LRM-R24i
  summary: Leads from a version of a work to a translation, revision or arrangement made from it.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R24

R25:
  label: was aggregated by
  name: wasAggregatedBy
  notation: LRM-R25
  summary: Leads from a text or performance to the anthology or compilation that selected it.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R25i

R25i:
  label: aggregated
  name: aggregated
  notation: LRM-R25i
  summary: Leads from an anthology or compilation to a text or performance selected for it.
  domain: E3
  range: E3
  subproperty_of: R1
  inverse_of: R25

R26:
  label: has part manifestation
  name: hasPartManifestation
  notation: LRM-R26
  summary: Leads from a publication to a physical component, such as from a set to one volume.
  domain: E4
  range: E4
  subproperty_of: R1
  inverse_of: R26i

R26i:
  label: is part manifestation of
  name: isPartManifestationOf
  notation: LRM-R26i
  summary: Leads from a volume or other component to the publication as a whole.
  domain: E4
  range: E4
  subproperty_of: R1
  inverse_of: R26

R27:
  label: has reproduction manifestation
  name: hasReproductionManifestation
  notation: LRM-R27
  summary: Leads from an edition to a facsimile, reprint or other reproduction of it.
  domain: E4
  range: E4
  subproperty_of: R1
  inverse_of: R27i

R27i:
  label: is reproduction manifestation of
  name: isReproductionManifestationOf
  notation: LRM-R27i
  summary: Leads from a facsimile or reprint to the edition that it reproduces.
  domain: E4
  range: E4
  subproperty_of: R1
  inverse_of: R27

R28:
  label: has reproduction item
  name: hasReproductionItem
  notation: LRM-R28
  summary: Leads from one particular copy to a facsimile or digitisation made from it.
  domain: E5
  range: E4
  subproperty_of: R1
  inverse_of: R28i

R28i:
  label: is reproduction item of
  name: isReproductionItemOf
  notation: LRM-R28i
  summary: Leads from a facsimile or digitisation to the very copy that it was made from.
  domain: E4
  range: E5
  subproperty_of: R1
  inverse_of: R28

R29:
  label: has alternate
  name: hasAlternate
  notation: LRM-R29
  summary: Links two publications that offer the same content in different formats, such as print and e-book.
  domain: E4
  range: E4
  subproperty_of: R1

R30:
  label: is member of
  name: isMemberOf
  notation: LRM-R30
  summary: Leads from a person or group to a body that they belong to.
  domain: E6
  range: E8
  subproperty_of: R1
  inverse_of: R30i

R30i:
  label: has member
  name: hasMember
  notation: LRM-R30i
  summary: Leads from a body to a person or group that belongs to it.
  domain: E8
  range: E6
  subproperty_of: R1
  inverse_of: R30

R31:
  label: has part collective agent
  name: hasPartCollectiveAgent
  notation: LRM-R31
  summary: Leads from a body to one of its divisions, such as from a university to a faculty.
  domain: E8
  range: E8
  subproperty_of: R1
  inverse_of: R31i

R31i:
  label: is part collective agent of
  name: isPartCollectiveAgentOf
  notation: LRM-R31i
  summary: Leads from a division to the body that it is within.
  domain: E8
  range: E8
  subproperty_of: R1
  inverse_of: R31

R32:
  label: precedes collective agent
  name: precedesCollectiveAgent
  notation: LRM-R32
  summary: Leads from a body to the one that it became, by a merger, a split or a change of name.
  domain: E8
  range: E8
  subproperty_of: R1
  inverse_of: R32i

R32i:
  label: succeeds collective agent
  name: succeedsCollectiveAgent
  notation: LRM-R32i
  summary: Leads from a body to the one that it used to be.
  domain: E8
  range: E8
  subproperty_of: R1
  inverse_of: R32

R33:
  label: has association with place
  name: hasAssociationWithPlace
  notation: LRM-R33
  summary: Leads from anything to a place that matters to it, such as a place of birth or of publication.
  domain: E1
  range: E10
  subproperty_of: R1
  inverse_of: R33i

R33i:
  label: is associated with place
  name: isAssociatedWithPlace
  notation: LRM-R33i
  summary: Leads from a place to something connected with it, such as a person born there.
  domain: E10
  range: E1
  subproperty_of: R1
  inverse_of: R33

R34:
  label: has part place
  name: hasPartPlace
  notation: LRM-R34
  summary: Leads from a place to a smaller one inside it.
  domain: E10
  range: E10
  subproperty_of: R1
  inverse_of: R34i

R34i:
  label: is part place of
  name: isPartPlaceOf
  notation: LRM-R34i
  summary: Leads from a place to a larger one that contains it.
  domain: E10
  range: E10
  subproperty_of: R1
  inverse_of: R34

R35:
  label: has association with time-span
  name: HasAssociationWithTime-span
  notation: LRM-R35
  summary: Leads from anything to a date or period that matters to it, such as a year of publication.
  domain: E1
  range: E11
  subproperty_of: R1
  inverse_of: R35i

R35i:
  label: is associated with time-span
  name: IsAssociatedWithTime-span
  notation: LRM-R35i
  summary: Leads from a date or period to something connected with it, such as an edition published then.
  domain: E11
  range: E1
  subproperty_of: R1
  inverse_of: R35

R36:
  label: has part time-span
  name: hasPartTime-span
  notation: LRM-R36
  summary: Leads from a period to a shorter one inside it.
  domain: E11
  range: E11
  subproperty_of: R1
  inverse_of: R36i

R36i:
  label: is part time-span of
  name: IsPartTime-spanOf
  notation: LRM-R36i
  summary: Leads from a period to a longer one that contains it.
  domain: E11
  range: E11
  subproperty_of: R1
  inverse_of: R36
