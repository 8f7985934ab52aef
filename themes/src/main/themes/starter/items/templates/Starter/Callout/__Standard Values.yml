---
ID: "5549439e-fccb-5c5f-b936-b37113300482"
Parent: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Template: "94977450-fc62-5efa-9bc1-65868fa2cd48"
Path: /sitecore/templates/Starter/Callout/__Standard Values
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
