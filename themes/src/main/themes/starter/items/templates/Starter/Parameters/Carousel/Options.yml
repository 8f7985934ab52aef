---
ID: "b7054466-8249-5fec-87ff-da4efc011fbc"
Parent: "2629dd1c-f55a-581c-bf80-91005832d1f8"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Carousel/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
