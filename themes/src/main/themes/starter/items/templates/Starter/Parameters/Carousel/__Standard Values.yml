---
ID: "5f36b784-0d9a-547a-b9b0-31e7f2bf738a"
Parent: "2629dd1c-f55a-581c-bf80-91005832d1f8"
Template: "2629dd1c-f55a-581c-bf80-91005832d1f8"
Path: /sitecore/templates/Starter/Parameters/Carousel/__Standard Values
DB: master
SharedFields:
- ID: "fde2d559-5bcc-5fd0-9fbf-6e244e51caaf"
  Hint: Slides in view
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
