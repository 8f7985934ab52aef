---
ID: "45b2cd5b-3c47-51fa-b67f-439c1d428982"
Parent: "1632735e-df41-520f-8ab7-ed5a64a66e5c"
Template: "81882e64-1e01-587b-9ffb-6e81df0d303e"
Path: /sitecore/content/Aspen/Shared/Header/Menu
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 610
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d6d2ecff-a02f-593f-a332-90d546b4515e"
      Hint: Link
      Value: |
        <link text="ابحث عن كوخ" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d6d2ecff-a02f-593f-a332-90d546b4515e"
      Hint: Link
      Value: |
        <link text="Find en hytte" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d6d2ecff-a02f-593f-a332-90d546b4515e"
      Hint: Link
      Value: |
        <link text="Find a cabin" linktype="internal" id="{210946C7-416F-5138-94DC-4F54F243A9FE}" />
