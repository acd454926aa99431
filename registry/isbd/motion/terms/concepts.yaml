# ISBD Content Qualification of Motion.

T1001:
  label: moving
  summary: Marks pictures that seem to move, as in a film, a cartoon or a video.
  status: published

T1002:
  label: still
  summary: Marks pictures that stay put, such as a photograph, a poster or a slide.
  status: published
