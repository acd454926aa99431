# ISBD Content Form.

T1001:
  label: dataset
  status: published

T1002:
  label: image
  status: published

T1003:
  label: movement
  status: published

T1004:
  label: music
  status: published

T1005:
  label: object
  status: published

T1006:
  label: program
  status: published

T1007:
  label: sounds
  status: published

T1008:
  label: spoken word
  status: published

T1009:
  label: text
  status: published

T1010:
  label: multiple content forms
  status: published

T1011:
  label: other content form
  status: published
