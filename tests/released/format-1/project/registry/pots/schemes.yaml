Pot:
  components:
    - {element: nameStatement, required: true}
NameStatement:
  components:
    - {element: name, required: true}
    - {element: potter, before: " / ", repeat: " ; "}
  example: {name: Moon Jar, potter: The workshop}
