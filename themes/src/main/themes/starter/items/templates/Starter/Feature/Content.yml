---
ID: "ac4b55c9-84b3-555d-b958-c4b484381916"
Parent: "0d8356c4-20f3-5c4e-aed9-48f980af7242"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Feature/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
