---
ID: "0f21b31b-3bab-5bad-822b-5f29613660f0"
Parent: "cd2c94c1-4d6c-59c2-b97c-f102af403f28"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Aspen/Article/Article
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
