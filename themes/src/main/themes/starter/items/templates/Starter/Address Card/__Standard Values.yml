---
ID: "2f52b874-9250-534f-83ba-e039161b53a9"
Parent: "7dccd4e8-a9e1-5036-99a4-6e4491e53d22"
Template: "7dccd4e8-a9e1-5036-99a4-6e4491e53d22"
Path: /sitecore/templates/Starter/Address Card/__Standard Values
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
