---
ID: "ce32439b-c198-572d-a519-78e0eb294b0f"
Parent: "81882e64-1e01-587b-9ffb-6e81df0d303e"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Menu/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
