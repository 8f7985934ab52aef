---
ID: "99cdd1c6-7179-58d7-a1d8-6f82b9d3d9d6"
Parent: "33474add-b679-5176-b09b-d5edcd6c2acc"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Teaser/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
