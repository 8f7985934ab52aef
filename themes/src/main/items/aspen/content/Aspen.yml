---
ID: "ba7ad091-446e-53f2-8d11-12e01abccdea"
Parent: "0de95ae4-41ab-4d01-9eb0-67441b7c2450"
Template: "a87a00b1-e6db-45ab-8b54-636fec3b5523"
Path: /sitecore/content/Aspen
DB: master
SharedFields:
- ID: "dec8d2d5-e3cf-48b6-a653-8e69e2716641"
  Hint: __Security
  Value: |
    ar|sitecore\Author|pe|+item:read|+item:write|+item:create|+item:rename|+item:delete|pd|+item:read|+item:write|+item:create|+item:rename|+item:delete|ar|sitecore\Approver|pe|+item:read|+item:write|+item:create|+item:rename|+item:delete|pd|+item:read|+item:write|+item:create|+item:rename|+item:delete|ar|sitecore\Publisher|pe|+item:read|+item:write|+item:create|+item:rename|+item:delete|+item:publish|pd|+item:read|+item:write|+item:create|+item:rename|+item:delete|+item:publish|
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
