---
ID: "659a1415-a4f6-58d5-9c63-07b6d9138911"
Parent: "7f3d85e7-55ea-5b51-92bb-b85911628e34"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Compare/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
