---
ID: "569fa427-78cc-5b8e-8359-6add253a865a"
Parent: "6c5c3bc3-6243-59f7-a840-c32adfed5939"
Template: "6c5c3bc3-6243-59f7-a840-c32adfed5939"
Path: /sitecore/templates/Starter/Search List/__Standard Values
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000946"
  Hint: Count
  Value: 3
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
