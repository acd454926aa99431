hardback:
  label: hardback
  alt_label: hardcover
  definition: A binding with stiff boards.

leather:
  label: leather binding
  definition: A binding with stiff boards that are covered in leather.
  broader: hardback

paperback:
  label: paperback
  alt_label: [softcover, softback]
  definition: A binding with a flexible cover of paper or card.
