---
ID: "0953e044-4b61-56af-b0f5-f927360db7cf"
Parent: "ff1fcf03-cbba-53c5-bba6-d17db212ed3e"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Presentation/Sections/Three cards/First card
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{D2420D33-4826-5167-AB66-A007F8D57368}" />
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: An early paddle
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Take the canoe out while the lake is still.
