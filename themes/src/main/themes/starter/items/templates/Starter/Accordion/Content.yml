---
ID: "63c08eec-ec6d-50e0-a213-899920109073"
Parent: "d287abfc-1e28-5a85-a1ec-00eee9f1ee84"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Accordion/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
