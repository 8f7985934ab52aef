---
ID: "8029a694-d633-519b-aa10-2473318b9588"
Parent: "3d6658d8-a0bf-4e75-b3e2-d050fabcf4e1"
Template: "fe5dd826-48c6-436d-b87a-7c4210c7413b"
Path: /sitecore/media library/Aspen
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
