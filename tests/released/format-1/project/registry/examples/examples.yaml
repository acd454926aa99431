moon-jar:
  title: Moon Jar
  summary: A pot with a name and a potter.
