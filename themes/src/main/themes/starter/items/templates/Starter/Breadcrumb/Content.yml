---
ID: "b8651468-fee4-5a48-b9ae-4c710dbf0dfa"
Parent: "4af963d0-aac6-559a-9721-570f3b6823b8"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Breadcrumb/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
