# The nine areas of an ISBD description, in the order in which they are displayed.

0:
  label: Content form and media type area

1:
  label: Title and statement of responsibility area

2:
  label: Edition area

3:
  label: Material or type of resource specific area

4:
  label: Publication, production, distribution, etc., area

5:
  label: Material description area

6:
  label: Series and multipart monographic resource area

7:
  label: Note area

8:
  label: Resource identifier and terms of availability area
