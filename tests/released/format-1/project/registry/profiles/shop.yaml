title: Shop
shapes:
  pot:
    classes:
      pot:Pot: {obligation: mandatory}
    properties:
      pot:name: {obligation: mandatory, repeatable: false, value: text}
      pot:glaze: {vocabulary: glaze}
