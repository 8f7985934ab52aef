---
ID: "d81be723-9c97-5523-b165-6a8c19861ab6"
Parent: "66099fcd-0096-58b1-b7a9-6e748b714867"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Search
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000056"
  Hint: __No index
  Type: Checkbox
  Value: 1
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 8000
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{BE25C069-EB59-56BC-95AE-AEDEACF53A0B}"
          p:after="*[1=2]"
          s:id="{303A6F25-9DD7-57F5-A01E-5DE8439619E6}"
          s:ph="main" />
        <r
          uid="{2814BCD6-D2CC-550A-9A44-F60236A9DD32}">
          <p:d />
        </r>
      </d>
    </r>
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: بحث
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Søg
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Search
