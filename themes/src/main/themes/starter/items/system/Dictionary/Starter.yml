---
ID: "35f0af2b-f60b-5c6f-91e0-4cd6ec998dc0"
Parent: "504ae189-9f36-4c62-9767-66d73d6c3084"
Template: "a87a00b1-e6db-45ab-8b54-636fec3b5523"
Path: /sitecore/system/Dictionary/Starter
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
