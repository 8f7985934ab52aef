---
ID: "879ae615-7fc5-5803-9d0a-561024ca0bac"
Parent: "6242fe63-688a-5064-b384-c1db11d8fd94"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Accordion Panel/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
