---
ID: "849252b3-01df-587d-a327-7c4771d316e1"
Parent: "b171e5e8-2e57-5e5e-9c30-a34dee5fcfa1"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Accordion Panel/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
