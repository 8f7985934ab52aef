---
ID: "f82f8e70-a0c7-565f-b622-74e01176bbec"
Parent: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Template: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Path: /sitecore/templates/Starter/Quote/__Standard Values
DB: master
SharedFields:
- ID: "fd4e2050-186c-4375-8b99-e8a85dd7436e"
  Hint: __Enable item fallback
  Type: Checkbox
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
