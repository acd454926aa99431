Book:
  type: class
  label: Book
  definition: A set of printed leaves that are bound together.
  see_also: schema:Book

title:
  label: has title
  definition: Relates a book to a name that it goes by.
  domain: Book

coverTitle:
  label: has cover title
  definition: Relates a book to the name printed on its cover.
  scope_note: Give it only if it differs from the name on the title page.
  domain: Book
  subproperty_of: title

binding:
  label: has binding
  definition: Relates a book to the way in which its leaves are held together.
  domain: Book
  value_vocabulary: binding
