---
ID: "022c5c97-a3f0-5348-91eb-27e203c788af"
Parent: "fde2d559-5bcc-5fd0-9fbf-6e244e51caaf"
Template: "7a4d0000-0000-4000-8000-000000000070"
Path: /sitecore/templates/Starter/Parameters/Carousel/Options/Slides in view/Range
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000071"
  Hint: Kind
  Value: Range
- ID: "7a4d0000-0000-4000-8000-000000000073"
  Hint: Minimum
  Value: 1
- ID: "7a4d0000-0000-4000-8000-000000000074"
  Hint: Maximum
  Value: 3
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
