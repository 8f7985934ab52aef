---
ID: "29cc8193-3efb-5dd0-843f-aedd7cb3095e"
Parent: "6242fe63-688a-5064-b384-c1db11d8fd94"
Template: "6242fe63-688a-5064-b384-c1db11d8fd94"
Path: /sitecore/templates/Starter/Parameters/Accordion Panel/__Standard Values
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
