# These sample labels are model-translated.
hardback:
  label: relié
leather:
  label: reliure en cuir
paperback:
  label: broché
