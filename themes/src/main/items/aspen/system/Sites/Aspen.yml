---
ID: "d533318c-2808-5f52-99af-74ab2b63af82"
Parent: "7a4d0000-0000-4000-8000-000000000001"
Template: "7a4d0000-0000-4000-8000-000000000010"
Path: /sitecore/system/Sites/Aspen
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000011"
  Hint: Host
  Value: "*"
- ID: "7a4d0000-0000-4000-8000-000000000014"
  Hint: Start Item
  Value: "{66099FCD-0096-58B1-B7A9-6E748B714867}"
- ID: "7a4d0000-0000-4000-8000-000000000015"
  Hint: Languages
  Value: en|da|ar
- ID: "7a4d0000-0000-4000-8000-000000000016"
  Hint: Theme
  Value: starter
- ID: "7a4d0000-0000-4000-8000-000000000019"
  Hint: Not Found Page
  Value: "{BD920117-F806-5E2F-BB84-6ADCC261A26B}"
- ID: "7a4d0000-0000-4000-8000-00000000001a"
  Hint: Error Page
  Value: "{D559EA8C-877E-5C60-8DD5-73F17DC06C18}"
- ID: "7a4d0000-0000-4000-8000-00000000001c"
  Hint: Content Security Policy
  Value: |
    default-src 'self'
    img-src 'self' data:
    style-src-attr 'unsafe-inline'
    base-uri 'none'
    form-action 'self'
- ID: "7a4d0000-0000-4000-8000-00000000001e"
  Hint: Rich Text Profile
  Value: "{8F2F3C64-F3F6-51D3-834E-595654EDAFB3}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
