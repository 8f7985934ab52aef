---
ID: "bc2cb7db-7b05-58de-8577-7d0ce7ec4b1a"
Parent: "a3dbec72-cba5-58cd-9062-7bfe4aed3d3d"
Template: "33474add-b679-5176-b09b-d5edcd6c2acc"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Routes/Grove/Teaser
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 840
- ID: "d0bea4e7-d329-52df-aa60-a1eb9e751c69"
  Hint: Picture
  Value: |
    <image mediaid="{35D8D05F-8B3D-562F-A3D2-CF30CF4DCAA9}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="اقرأ عن الجذر" linktype="internal" id="{6222C1BB-4FA7-526A-B755-1B55B744DC78}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: ستة هكتارات وشجرة واحدة
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: كل جذع في هذه الجولة ينبت من الجذر نفسه. نرفع الطحلب لتراه بعينك.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Læs om roden" linktype="internal" id="{6222C1BB-4FA7-526A-B755-1B55B744DC78}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Seks hektar, ét træ
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Hver stamme på turen vokser fra den samme rod. Vi løfter mosset og viser dig det.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "728d0234-7706-585c-b47e-2fea37359cc4"
      Hint: Link
      Value: |
        <link text="Read about the root" linktype="internal" id="{6222C1BB-4FA7-526A-B755-1B55B744DC78}" />
    - ID: "aa2b2de2-e51e-52fa-9a85-b738691d96e7"
      Hint: Heading
      Value: Six hectares, one tree
    - ID: "f7fc4ee3-a195-527d-994a-48939a155eaa"
      Hint: Text
      Value: Every trunk on this walk grows from the same root. We lift the moss and show you.
