---
ID: "48e751a2-eea1-5df0-b084-cd1caa65aae9"
Parent: "12ff10bf-a94f-57d5-8b66-200d4c4707ea"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Header/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
