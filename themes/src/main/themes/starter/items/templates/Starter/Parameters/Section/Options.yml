---
ID: "151acb86-e30a-597c-87fd-135b8200262f"
Parent: "e7a104b8-4fb7-52ed-9c58-4b82fdbf4b93"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Section/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
